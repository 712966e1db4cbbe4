import { Failure } from '@unmarshal/command'
import { show } from '@unmarshal/core/extend'
import type { Model, Warning } from '../model.ts'
import { definitionsOf } from './definitions.ts'
import { didYouMean, mappingsOf } from './mappings.ts'
import { readPackages } from './packages.ts'
import { goParser } from './parser.ts'
import { underlying } from './scope.ts'
import { type Declaration, type GoFile, isExported } from './syntax.ts'

export interface GoOptions {
  /** The types to write, with what they refer to. If empty, all that are exported. */
  readonly only: readonly string[]
  /** Demands the keys that Go always writes. */
  readonly strict: boolean
  /** Each as `Type=codec`. */
  readonly map: readonly string[]
}

const isData = ({ name, type }: Declaration): boolean =>
  isExported(name) && !['interface', 'unwritable'].includes(underlying(type).kind)

const rootsIn = (files: readonly GoFile[], only: readonly string[]): Declaration[] => {
  const declared = files.flatMap((file) => file.types)
  if (!only.length) return declared.filter(isData)
  return only.flatMap((wanted) => {
    const found = declared.filter(
      ({ name, file }) => wanted === name || wanted === `${file.packageName}.${name}`,
    )
    if (found.length) return found
    const names = declared.map(({ name }) => name)
    throw new Failure(`--only: there is no type ${show(wanted)}${didYouMean(wanted, names)}`)
  })
}

/** The types of Go packages or files, as encoding/json writes and reads them. */
export const readGo = async (paths: readonly string[], { only, strict, map }: GoOptions): Promise<Model> => {
  const warnings: Warning[] = []
  const files = readPackages(await goParser(), paths, warnings)
  const mappings = mappingsOf(map, new Set(files.map((file) => file.owner)))
  const roots = rootsIn(files, only)
  if (!roots.length)
    throw new Failure(`${paths.join(', ')}: there is no exported type of data; name others with --only`)
  const definitions = definitionsOf(roots, { strict, mappings }, warnings)
  mappings.checkUsed()
  return { definitions, warnings }
}

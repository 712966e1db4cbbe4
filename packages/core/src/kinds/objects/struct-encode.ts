import { encodeWith } from '../../engine/compiler.ts'
import type { Definition } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import type { Fields, UnknownKeys } from '../../ground/field.ts'
import type { Path } from '../../ground/path.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { type Dictionary, get, isInherited, isObject } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import type { Layout } from './layout.ts'
import { settleOverlaps } from './overlaps.ts'
import { mayBeAbsent, type StructDecoder, without } from './struct-decode.ts'
import { emitGet } from './visits.ts'
import { newContainer, put } from './wire-writing.ts'

/** A literal for nested objects whose leaves are the names of variables. */
const emitTree = (tree: unknown): string =>
  isObject(tree)
    ? `{${Object.entries(tree).map(([key, below]) => `${JSON.stringify(key)}: ${emitTree(below)}`)}}`
    : (tree as string)

export const structEncoder = (
  fields: Fields,
  unknownKeys: UnknownKeys,
  { isArray, overlaps, claimed, names }: Layout,
  readField: StructDecoder['readField'],
): Pick<Definition, 'encode' | 'compileEncode'> => {
  const keeps = unknownKeys === 'keep' && !fields.some((field) => field.rest)

  const unclaimed = (extra: unknown): unknown => {
    const taken = Object.keys(extra ?? {}).find((key) => claimed.has(key))
    return taken === undefined ? extra : refuseToEncode(`the extra key ${show(taken)} belongs to a field`)
  }

  const encode = (value: Dictionary): unknown => {
    let output: unknown = newContainer(isArray ? 0 : '')
    const written: unknown[] = []
    for (const field of fields) {
      const [source] = field.sources
      const encoded = encodeWith(source.description, get(value, field.name))
      if (encoded !== undefined || !mayBeAbsent(source))
        output = put(output, source.path, field.rest ? unclaimed(encoded) : encoded, overlaps)
      if (overlaps) written.push(encoded)
    }
    if (overlaps) settleOverlaps(fields, written, output, readField)
    return keeps ? put(output, [], unclaimed(without(value, names)), overlaps) : output
  }

  const compileEncode = (emit: Emitter, value: string): string => {
    // The fields up to the first that may be absent make one literal. The others follow, in order.
    const tree = {}
    const later: [Path, string, boolean][] = []
    for (const { name, sources } of fields) {
      const [{ path, description }] = sources
      const encoded = emit.encode(description, emit.variable(emitGet(emit, value, name)))
      const isOptional = mayBeAbsent(sources[0])
      if (later.length || isOptional) later.push([path, encoded, isOptional])
      else put(tree, path, encoded, false)
    }
    const output = emit.variable(emitTree(tree))
    for (const [path, encoded, isOptional] of later) {
      const place = path.reduce(
        (parent, key, index) => `${index ? `(${parent} ??= {})` : parent}[${JSON.stringify(key)}]`,
        output,
      )
      emit.line(`if (${!isOptional || `${encoded} !== undefined`}) ${place} = ${encoded}`)
    }
    return output
  }

  const isPlain = ({ sources: [{ path }] }: Fields[number]): boolean =>
    path.length > 0 && path.every((key) => typeof key === 'string' && !isInherited(key))

  return keeps || overlaps || !fields.every(isPlain) ? { encode } : { encode, compileEncode }
}

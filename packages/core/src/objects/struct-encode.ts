import type { Definition, Path } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import type { Emitter } from '../engine/emitter.ts'
import { refuseToEncode } from '../engine/refusal.ts'
import { show } from '../errors/show.ts'
import { type Dictionary, get, isInherited, setKey } from '../values.ts'
import type { Fields, UnknownKeys } from './field.ts'
import type { Layout } from './layout.ts'
import { emitGet, emitKey, mayBeAbsent, without } from './struct-decode.ts'

/** Writes a value at a path, and gives the target. Containers that are there already are merged with it. */
const put = (target: unknown, path: Path, value: unknown): unknown => {
  const [key, ...tail] = path
  if (key === undefined) {
    if (target == null) return value
    for (const [inner, item] of Object.entries(value ?? {})) put(target, [inner], item)
    return target
  }
  const container = (target ?? (typeof key === 'number' ? [] : {})) as Dictionary
  // An array has no gaps in JSON.
  if (Array.isArray(container)) while (container.length < Number(key)) container.push(null)
  setKey(container, key, put(get(container, key), tail, value))
  return container
}

type Tree = Map<string | number, Tree | string>

const emitTree = (tree: Tree | string): string =>
  typeof tree === 'string'
    ? tree
    : `{${[...tree].map(([key, below]) => `${emitKey(key)}: ${emitTree(below)}`)}}`

export const structEncoder = (
  fields: Fields,
  unknownKeys: UnknownKeys,
  { isArray, overlaps, claimed }: Layout,
): Pick<Definition, 'encode' | 'compileEncode'> => {
  const keeps = unknownKeys === 'keep' && !fields.some((field) => field.rest)
  const names = new Set(keeps ? fields.map((field) => field.name) : [])

  const unclaimed = (extra: unknown): unknown => {
    const taken = Object.keys(extra ?? {}).find((key) => claimed.has(key))
    return taken === undefined ? extra : refuseToEncode(`the extra key ${show(taken)} belongs to a field`)
  }

  const encode = (value: Dictionary): unknown => {
    const output = isArray ? [] : {}
    for (const { name, sources, rest } of fields) {
      const encoded = encodeWith(sources[0].description, get(value, name))
      if (encoded !== undefined || !mayBeAbsent(sources[0]))
        put(output, sources[0].path, rest ? unclaimed(encoded) : encoded)
    }
    return keeps ? put(output, [], unclaimed(without(value, names))) : output
  }

  const compileEncode = (emit: Emitter, value: string): string => {
    // The fields up to the first that may be absent make one literal. The others follow, in order.
    const tree: Tree = new Map()
    const later: [Path, string, boolean][] = []
    for (const { name, sources } of fields) {
      const [{ path, description }] = sources
      const encoded = emit.encode(description, emit.variable(emitGet(value, name)))
      const isOptional = mayBeAbsent(sources[0])
      if (later.length || isOptional) later.push([path, encoded, isOptional])
      else {
        let parent = tree
        for (const key of path.slice(0, -1))
          parent = parent.set(key, parent.get(key) ?? new Map()).get(key) as Tree
        parent.set(path.at(-1) as string, encoded)
      }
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

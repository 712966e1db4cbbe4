import { encodeWith } from '../../engine/compiler.ts'
import { execute } from '../../engine/execute.ts'
import { type Definition, describe, same } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import type { Fields, UnknownKeys } from '../../ground/field.ts'
import type { Path } from '../../ground/path.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { type Dictionary, get, isInherited, isObject, setKey, valueAt } from '../../ground/values.ts'
import { formatPath, show } from '../../words/show.ts'
import { type Layout, layoutOf } from './layout.ts'
import { emitKey, mayBeAbsent, structDecoder, without } from './struct-decode.ts'
import { emitGet } from './visits.ts'
import { newContainer, put } from './wire-writing.ts'

type Tree = Map<string | number, Tree | string>

const emitTree = (tree: Tree | string): string =>
  typeof tree === 'string'
    ? tree
    : `{${[...tree].map(([key, below]) => `${emitKey(key)}: ${emitTree(below)}`)}}`

const holdsOnlyNulls = (value: unknown): boolean =>
  value === null || (isObject(value) && Object.values(value).every(holdsOnlyNulls))

/** What a field finds at a path: the value there, or the `null` that stands for a gap on the way. */
const foundAt = (wire: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (parent === null ? null : valueAt(parent, [key])), wire)

/**
 * A field that wrote nothing, or `null`, leaves its place open, and another field may have written there.
 * Throws if the field would then be read as something else.
 */
const keepBlank = (field: Fields[number], value: unknown, blank: null | undefined, wire: unknown): void => {
  const [{ path }] = field.sources
  // The fields below it take a `null` parent for their own `null`s.
  if (blank === null && path.length && isObject(valueAt(wire, path)) && holdsOnlyNulls(valueAt(wire, path)))
    setKey(valueAt(wire, path.slice(0, -1)) as object, path[path.length - 1], null)
  const sources = blank === null ? [field.sources[0]] : field.sources
  if (sources.every((source) => foundAt(wire, source.path) === blank)) return
  const alone = [field]
  const reader = describe({
    name: field.name,
    encode: same,
    ...structDecoder(alone, 'strip', layoutOf(alone)),
  })
  const read = execute(reader, wire, reader as never, reader.decode)
  if (read._tag === 'Left' || !Object.is(get(read.right as Dictionary, field.name), value))
    refuseToEncode(
      `the field "${field.name}" holds ${show(value)}, but would find what is written for other fields at ${formatPath(path)}`,
    )
}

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
    let output: unknown = newContainer(isArray ? 0 : '')
    const blanks: [Fields[number], null | undefined][] = []
    for (const field of fields) {
      const [source] = field.sources
      const encoded = encodeWith(source.description, get(value, field.name))
      if (encoded !== undefined || !mayBeAbsent(source))
        output = put(output, source.path, field.rest ? unclaimed(encoded) : encoded, overlaps)
      if (overlaps && encoded == null && !field.rest) blanks.push([field, encoded])
    }
    for (const [field, blank] of blanks)
      if (blank === null || mayBeAbsent(field.sources[0]))
        keepBlank(field, get(value, field.name), blank, output)
    return keeps ? put(output, [], unclaimed(without(value, names)), overlaps) : output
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

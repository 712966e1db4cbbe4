import { encodeWith } from '../../engine/compiler.ts'
import { execute } from '../../engine/execute.ts'
import type { Definition } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import type { Fields, UnknownKeys } from '../../ground/field.ts'
import type { Path } from '../../ground/path.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { type Dictionary, get, isInherited, isObject, setKey, valueAt } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import type { Layout } from './layout.ts'
import { mayBeAbsent, type StructDecoder, without } from './struct-decode.ts'
import { emitGet } from './visits.ts'
import { newContainer, put } from './wire-writing.ts'

/** A literal for nested objects whose leaves are the names of variables. */
const emitTree = (tree: unknown): string =>
  isObject(tree)
    ? `{${Object.entries(tree).map(([key, below]) => `${JSON.stringify(key)}: ${emitTree(below)}`)}}`
    : (tree as string)

const holdsOnlyNulls = (value: unknown): boolean =>
  value === null || (isObject(value) && Object.values(value).every(holdsOnlyNulls))

/** Where a field is `null` and so are all the fields below it, one `null` serves them all. */
const foldNulls = (wire: unknown, path: Path): void => {
  if (path.length && holdsOnlyNulls(valueAt(wire, path)))
    setKey(valueAt(wire, path.slice(0, -1)) as object, path[path.length - 1], null)
}

/** What a field finds at a path: the value there, or the `null` that stands for a gap on the way. */
const foundAt = (wire: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (parent === null ? null : valueAt(parent, [key])), wire)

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

  /** A field that wrote nothing, or `null`, leaves its place open. Throws if it would read what another wrote there. */
  const requireUnchanged = (index: number, value: Dictionary, wire: unknown): void => {
    const { name, sources } = fields[index]
    const { description } = sources[0]
    const read = execute(description, wire, description as never, (_, run) => readField(index, wire, run))
    if (read._tag === 'Left' || !Object.is(read.right, get(value, name)))
      refuseToEncode(
        `the field "${name}" holds ${show(get(value, name))}, but would find what is written for other fields`,
      )
  }

  const encode = (value: Dictionary): unknown => {
    let output: unknown = newContainer(isArray ? 0 : '')
    const blanks: [index: number, blank: null | undefined][] = []
    for (const [index, field] of fields.entries()) {
      const [source] = field.sources
      const encoded = encodeWith(source.description, get(value, field.name))
      const isLeftOut = encoded === undefined && mayBeAbsent(source)
      if (!isLeftOut) output = put(output, source.path, field.rest ? unclaimed(encoded) : encoded, overlaps)
      if (overlaps && (isLeftOut || encoded === null)) blanks.push([index, encoded as null | undefined])
    }
    for (const [index, blank] of blanks) {
      const { sources } = fields[index]
      if (blank === null) foldNulls(output, sources[0].path)
      if (sources.some(({ path }) => foundAt(output, path) !== blank)) requireUnchanged(index, value, output)
    }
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

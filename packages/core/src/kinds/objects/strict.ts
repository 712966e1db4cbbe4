import { type Codec, type CodecLike, descriptionOf, toCodec, type WiderInput } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import type { Fields, Source, UnknownKeys } from '../../ground/field.ts'
import type { Finding } from '../../ground/issue.ts'
import { isKind } from '../../ground/node-kind.ts'
import { once } from '../../ground/once.ts'
import type { Path } from '../../ground/path.ts'
import type { Run } from '../../ground/run.ts'
import { type Dictionary, isDictionary, valueAt } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { isFormat, mapParts, rewrite } from '../../walks/parts.ts'
import { type Shape, shapeAt, shapeOf } from '../../walks/shape.ts'
import { nearest } from '../../words/one-of.ts'
import { show } from '../../words/show.ts'
import { unknown } from '../scalars/unknown.ts'
import { rewording } from '../steps/rewording.ts'
import { describeStruct } from './struct.ts'
import { reportUnknownKey } from './struct-decode.ts'

/** Whether one path leads to or through the other's end. */
const meets = (a: Source, b: Source): boolean =>
  a.path.every((key, index) => index >= b.path.length || key === b.path[index])

/** The places at which a struct's own paths lead into an object: the struct's, and each parent. */
const objectsOf = (fields: Fields): Path[] => {
  const places = fields
    .flatMap((field) => field.sources)
    .flatMap(({ path }) =>
      path.flatMap((key, length) => (typeof key === 'string' ? [path.slice(0, length)] : [])),
    )
  return [...new Map([[], ...places].map((place) => [JSON.stringify(place), place])).values()]
}

const shapeDown = (root: Shape, path: Path): Shape | undefined =>
  path.reduce<Shape | undefined>((shape, key) => shape && shapeAt(shape, key), root)

/** Whether a codec of this shape reads the key at the end of `path`, by its name or as one of all. */
const readsKey = (root: Shape, path: Path): boolean => {
  const parent = shapeDown(root, path.slice(0, -1))
  return !!parent?.keys.has(String(path.at(-1))) || !!parent?.others
}

/** A field that shares an object with others must not reject their keys. */
const describeSharing = (inner: Description, above: Path, others: () => Shape): Description =>
  // An inlined struct stays optional for all who look.
  isKind(inner, 'optional')
    ? mapParts(inner, (part) => describeSharing(part, above, others))
    : wrapper(inner, {
        kind: 'extension',
        pure: !!inner.pure,
        choices: inner.choices,
        decode(input, run) {
          const depth = run.path.length - above.length
          const outer = run.useClaims((path) => readsKey(others(), path.slice(depth)) || !!outer?.(path))
          const value = run.decode(inner, input)
          run.useClaims(outer)
          return value
        },
        encode: (value) => encodeWith(inner, value),
        rewrap: (other) => describeSharing(other, above, others),
      })

/** The same struct, with each field that shares an object with another told of that one's keys. */
const withSharing = (fields: Fields, unknownKeys: UnknownKeys): Description => {
  const told = fields.map((field) => {
    const others = fields.filter((other) => other !== field)
    const shape = once(() => shapeOf(describeStruct(others, unknownKeys === 'keep' ? 'keep' : 'strip')).root)
    const isShared = (source: Source): boolean =>
      !source.path.length || others.some((other) => other.sources.some((place) => meets(source, place)))
    const sources = field.sources.map((source) =>
      !field.rest && isShared(source)
        ? { ...source, description: describeSharing(source.description, source.path, shape) }
        : source,
    )
    return { ...field, sources }
  })
  return describeStruct(told, unknownKeys)
}

/** A struct that also rejects the keys that nothing reads, in its own object and in the parents on its paths. */
const describeClosed = (struct: Description): Description => {
  const { fields = [], unknownKeys = 'strip' } = struct
  const inner = withSharing(fields, unknownKeys)
  const objects = once(() => {
    const { root } = shapeOf(describeStruct(fields, unknownKeys === 'keep' ? 'keep' : 'strip'))
    return objectsOf(fields).flatMap((path) => {
      const shape = shapeDown(root, path)
      return shape && !shape.others ? { path, known: shape.keys } : []
    })
  })

  const close = (value: unknown, input: unknown, run: Run): unknown => {
    let hasUnknown = false
    for (const { path, known } of objects()) {
      const object = valueAt(input, path)
      for (const key of isDictionary(object) ? Object.keys(object) : [])
        if (!known.has(key) && reportUnknownKey(run, object as Dictionary, key, path)) {
          hasUnknown = true
          if (run.isFull()) break
        }
    }
    return hasUnknown && value !== FAILED ? run.failWithFields(value as Dictionary) : value
  }

  return wrapper(inner, {
    kind: 'extension',
    pure: !!inner.pure,
    // Checks on some fields ask their struct for these.
    fields: inner.fields as Fields,
    decode: (input, run) => close(run.decoderOf(inner)(input, run), input, run),
    encode: (value) => encodeWith(inner, value),
    compileDecode: (emit, input) =>
      emit.variable(emit.here(`${emit.constant(close)}(${emit.decode(inner, input)}, ${input}, run)`)),
    rewrap: describeClosed,
    decoded: () => decodedSide(inner),
    jsonSchema: (writer) => writer.struct(fields, unknownKeys, true),
  })
}

/** Adds to an unknown key's issue the key that was most likely meant, of those that `root` reads at that place. */
const withSuggestion = (finding: Finding, root: Shape, depth: number): Finding => {
  if (finding.code !== 'unknown_key' || finding.wording || finding.isSecret || finding.params?.suggestion)
    return finding
  const known = shapeDown(root, finding.path.slice(depth, -1))?.keys.keys() ?? []
  const suggestion = nearest(
    String(finding.path.at(-1)),
    [...known].filter((key) => key !== finding.path.at(-1)),
  )
  if (suggestion === undefined) return finding
  return {
    ...finding,
    message: `${finding.message}; did you mean ${show(suggestion)}?`,
    params: { ...finding.params, suggestion },
  }
}

const describeStrict = (inner: Description): Description => {
  const closed = rewrite(inner, (node, inside) => {
    if (isKind(node, 'strict')) return node
    if (isFormat(node)) return mapParts(node, describeStrict)
    return isKind(node, 'struct') ? describeClosed(inside()) : inside()
  })
  const shape = once(() => shapeOf(inner).root)
  return wrapper(inner, {
    ...rewording(closed, (finding, depth) => withSuggestion(finding, shape(), depth)),
    kind: 'strict',
    pure: !!inner.pure,
    encode: (value) => encodeWith(inner, value),
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: describeStrict,
    redirect: (path) => [closed, path],
    decoded: () => decodedSide(inner),
    // A format may skip no key.
    reads: () => ({ at: [inner, descriptionOf(unknown)].map((part) => [[], part]) }),
    jsonSchema: (writer) => writer.of(closed),
  })
}

/**
 * Rejects unknown keys at every depth, in the parents on paths too, and says which key may have been meant.
 * A struct that keeps its unknown keys, or has a `rest`, still takes them.
 *
 * @example
 * const Config = c.strict(c.struct({ db: c.struct({ port: c.optional(c.int) }) }))
 * Config['~standard'].validate({ db: { prot: 1 } }).issues?.[0].message // => 'unknown key "prot"; did you mean "port"?'
 */
export const strict = <C extends CodecLike>(codec: C): Codec<C['_A'], C['_O'], WiderInput<C>> =>
  toCodec(describeStrict(descriptionOf(codec)))

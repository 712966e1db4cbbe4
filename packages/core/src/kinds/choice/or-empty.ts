import { type Codec, type CodecLike, descriptionOf, type InputOf, toCodec } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { wouldRead } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import { isKind } from '../../ground/node-kind.ts'
import { isDictionary } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { unknown } from '../scalars/unknown.ts'
import { unchecked } from '../steps/rules.ts'

const isEmpty = (input: unknown): boolean =>
  Array.isArray(input) ? !input.length : input == null || (isDictionary(input) && !Object.keys(input).length)

const describeOrEmpty = (inner: Description): Description => {
  // Not before the first use: a lazy codec may not be defined yet.
  let takesList: boolean | undefined
  const isList = (): boolean => {
    // An io-ts codec does not say what it takes, so it is asked.
    takesList ??= inner.admits('array') ?? wouldRead(inner, []) !== FAILED
    return takesList
  }
  const filled = (input: unknown): unknown => (isEmpty(input) ? (isList() ? [] : {}) : input)
  const takesEmpty = (): boolean => !inner.pure || wouldRead(inner, filled(null)) !== FAILED

  return wrapper(inner, {
    kind: 'orEmpty',
    pure: !!inner.pure,
    admits: (kind) =>
      (['undefined', 'null', 'array', 'object'].includes(kind) && takesEmpty()) || inner.admits(kind),
    decode: (input, run) => run.decoderOf(inner)(filled(input), run),
    encode: (value) => encodeWith(inner, value),
    compileDecode: (emit, input) => emit.decode(inner, emit.variable(`${emit.constant(filled)}(${input})`)),
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: describeOrEmpty,
    decoded: () => decodedSide(inner),
    // An object whose keys a format had skipped would look empty.
    reads: () => ({
      at: [[[], inner]],
      entries: inner.admits('array') === false ? undefined : descriptionOf(unknown),
    }),
    jsonSchema(writer) {
      const other = isList() ? { type: 'object', maxProperties: 0 } : { type: 'array', maxItems: 0 }
      return takesEmpty() ? { anyOf: [writer.of(inner), { type: 'null' }, other] } : writer.of(inner)
    },
  })
}

/**
 * For a struct, a record or a list: nothing, `null`, `[]` and `{}` all read as its own empty wire value.
 *
 * @example
 * c.decodeOrThrow(c.orEmpty(c.array(c.int)), null) // => []
 * c.decodeOrThrow(c.orEmpty(c.struct({ port: c.withDefault(c.int, 80) })), undefined) // => { port: 80 }
 */
export const orEmpty = <C extends CodecLike>(
  codec: C,
): Codec<C['_A'], C['_O'], InputOf<C> | null | undefined | [] | Record<string, never>> => {
  const inner = descriptionOf(codec)
  if (isKind(unchecked(inner), 'scalar', 'literal', 'enum'))
    throw new TypeError(
      `orEmpty needs a struct, a record or a list, got ${inner.name}; for a single value, use absentIf`,
    )
  return toCodec(describeOrEmpty(inner))
}

import type { either } from 'fp-ts'
import type { Type } from 'io-ts'
import { type Codec, type CodecLike, descriptionOf, toCodec, type WiderInput } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, describe, FAILED, guard, same } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import type { Run } from '../../ground/run.ts'
import { synchronous } from '../../ground/synchronous.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { someNode } from '../../walks/search.ts'
import { onWire } from '../../walks/wire-path.ts'

export interface Transform {
  /** Describes the new type. */
  readonly target: Description
  forth(value: unknown, run: Run, input: unknown, inner: Description): unknown
  back(value: unknown): unknown
  /** `forth` where it cannot fail, which spares the compiled code the path. */
  readonly total?: (value: unknown) => unknown
  /** Names what may refuse a value, which JSON Schema then cannot know. */
  readonly refuser?: string
  /** The description that `forth` hands the value to, if any. */
  readonly next?: Description
}

/** The steps before the conversion hold too: they see the value on its way back, and may mend it there. */
const describeDecoded = (inner: Description, { target, forth, back }: Transform): Description => {
  // Not before the first use: a lazy codec may not be defined yet.
  let mayMend: boolean | undefined
  return describe({
    name: target.name,
    expected: target.expected,
    admits: target.admits,
    decode(input, run) {
      const value = run.decode(target, input)
      if (value === FAILED) return FAILED
      const plain = back(value)
      const mended = run.decode(decodedSide(inner), plain)
      if (mended === FAILED) return FAILED
      mayMend ??= someNode(inner, (node) => !!node.rules?.some((rule) => rule.normalize))
      return mayMend && !equals(mended, plain) ? forth(mended, run, mended, decodedSide(inner)) : value
    },
    encode: same,
    jsonSchema: (writer) => writer.of(target),
  })
}

export const describeTransform = (inner: Description, transform: Transform): Description => {
  const { forth, back, total, refuser, next } = transform
  return wrapper(inner, {
    kind: 'transform',
    next,
    decode(input, run) {
      const value = run.decoderOf(inner)(input, run)
      return value === FAILED ? FAILED : forth(value, run, input, inner)
    },
    encode: (value) => encodeWith(inner, back(value)),
    compileDecode(emit, input) {
      const value = emit.decode(inner, input)
      const step = total
        ? `${emit.constant(total)}(${value})`
        : emit.here(`${emit.constant(forth)}(${value}, run, ${input}, ${emit.constant(inner)})`)
      return emit.variable(`${value} === FAILED ? FAILED : ${step}`)
    },
    compileEncode: (emit, value) => emit.encode(inner, emit.variable(`${emit.constant(back)}(${value})`)),
    rewrap: (other) => describeTransform(other, transform),
    decoded: () => describeDecoded(inner, transform),
    jsonSchema: (writer) => ({ ...(refuser && writer.inexpressible(refuser)), ...writer.of(inner) }),
  })
}

/** What `map` and `tryMap` take: a test for the new type, and the way there and back. */
export interface Mapping<A, B, Result = B> {
  readonly is: ((value: unknown) => value is B) | ((value: unknown) => boolean)
  readonly decode: (value: A) => Result
  readonly encode: (value: B) => A
}

/** A step for `pipe` that changes the decoded type from `A` to `B`. */
export type Conversion<A, B> = <O, I = never>(codec: CodecLike<A, O, I>) => Codec<B, O, I>

const wayBack = <A, B, Result>(mapping: Mapping<A, B, Result>): Pick<Transform, 'target' | 'back'> => ({
  target: guard('a value of the mapped type', (value) => synchronous(mapping.is(value))),
  back: (value) => mapping.encode(value as B),
})

/**
 * Converts the decoded value, and converts it back on encode.
 *
 * @example
 * const Words = c.pipe(c.string, c.map({ is: c.array(c.string).is, decode: (s) => s.split(' '), encode: (w) => w.join(' ') }))
 * c.decodeOrThrow(Words, 'a b') // => ['a', 'b']
 */
export const map =
  <A, B>(mapping: Mapping<A, B>): Conversion<A, B> =>
  (codec) => {
    const total = (value: unknown): B => mapping.decode(value as A)
    return toCodec(describeTransform(descriptionOf(codec), { ...wayBack(mapping), forth: total, total }))
  }

/** The value of a user's conversion, or `FAILED` once its Left is reported. */
export const orReported = (result: either.Either<string, unknown>, value: unknown, run: Run): unknown => {
  if (synchronous(result)._tag === 'Right') return (result as either.Right<unknown>).right
  if (result._tag === 'Left') return run.report('conversion', result.left, value, { wording: 'computed' })
  throw new TypeError('a conversion that can fail must give right(value) or left(message)')
}

/** Like `map`, for a conversion that can fail: the string in a Left becomes the message. */
export const tryMap =
  <A, B>(mapping: Mapping<A, B, either.Either<string, B>>): Conversion<A, B> =>
  (codec) =>
    toCodec(
      describeTransform(descriptionOf(codec), {
        ...wayBack(mapping),
        forth: (value, run) => orReported(mapping.decode(value as A), value, run),
        refuser: 'tryMap',
      }),
    )

/**
 * Hands the decoded value to a second codec.
 *
 * @example
 * c.decodeOrThrow(c.pipe(c.numberFromString, c.compose(c.unixSeconds)), '0') // => new Date(0)
 */
export const compose =
  <B, A, I = unknown>(next: Type<B, A, I>) =>
  <C extends CodecLike<I>>(
    codec: [A] extends [C['_A']] ? C : C & CodecLike<A>,
  ): Codec<B, C['_O'], WiderInput<C>> => {
    const second = descriptionOf(next as CodecLike)
    return toCodec(
      describeTransform(descriptionOf(codec), {
        target: decodedSide(second),
        forth: (value, run, input, inner) => run.adopt(run.attempt(second, value), onWire(inner, input, run)),
        back: (value) => encodeWith(second, value),
        refuser: 'compose',
        next: second,
      }),
    )
  }

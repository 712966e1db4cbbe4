import type { either } from 'fp-ts'
import { descriptionOf, toCodec } from '../../codec/codec.ts'
import { type Description, describe } from '../../ground/description.ts'
import { refuseWithFixedMessage } from '../../ground/refusal.ts'
import { type Conversion, describeTransform, orReported, type Transform } from './transform.ts'

const describeOneWay = (
  inner: Description,
  name: string,
  step: Pick<Transform, 'forth' | 'total'>,
): Description => {
  const refuse = (): never =>
    refuseWithFixedMessage(
      `${name} goes only one way, so its result can be neither tested nor written; use map for both ways`,
    )
  const target = describe({
    name: 'a transformed value',
    decode: refuse,
    encode: refuse,
    jsonSchema: (writer) => writer.inexpressible(`the result of ${name}`),
  })
  return describeTransform(inner, { ...step, target, back: refuse })
}

/**
 * Converts the decoded value, with no way back: `encode` and `is` throw, and `tryEncode` gives a Left.
 *
 * @example
 * c.decodeOrThrow(c.pipe(c.string, c.transform((text) => text.length)), 'abc') // => 3
 */
export const transform =
  <A, B>(convert: (value: A) => B): Conversion<A, B> =>
  (codec) => {
    const total = (value: unknown): B => convert(value as A)
    return toCodec(describeOneWay(descriptionOf(codec), 'transform', { forth: total, total }))
  }

/**
 * Like `transform`, for a conversion that can fail: the string in a Left becomes the message.
 *
 * @example
 * const First = c.pipe(c.array(c.int), c.tryTransform((list) => (list.length ? c.right(list[0]) : c.left('it is empty'))))
 * c.decodeOrThrow(First, [7, 8]) // => 7
 */
export const tryTransform =
  <A, B>(convert: (value: A) => either.Either<string, B>): Conversion<A, B> =>
  (codec) =>
    toCodec(
      describeOneWay(descriptionOf(codec), 'tryTransform', {
        forth: (value, run) => orReported(convert(value as A), value, run),
      }),
    )

import { asOurs, type Codec, type CodecLike } from '../../codec/codec.ts'
import { requireCalled } from './rules.ts'

/** A value whose own keys or items cannot be assigned. */
export type Frozen<A> =
  A extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, Value>
    : A extends ReadonlySet<infer Item>
      ? ReadonlySet<Item>
      : A extends Date | string | number | bigint | boolean
        ? A
        : unknown extends A
          ? A
          : Readonly<A>

/**
 * Makes the decoded type read-only, one level deep. The values stay as they are.
 *
 * @example
 * const ids: readonly number[] = c.decodeOrThrow(c.pipe(c.array(c.int), c.readonly()), [1])
 */
export const readonly = (
  uncalled?: 'write readonly(), with parentheses',
): (<A, O, I = never>(codec: CodecLike<A, O, I>) => Codec<Frozen<A>, O, I>) => {
  requireCalled('readonly', uncalled)
  return asOurs
}

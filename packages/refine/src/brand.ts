import type { Codec, CodecLike } from '@unmarshal/core'
import { addRule, requireCalled } from '@unmarshal/core/extend'

/** Marks a type as having passed the codec of that name. It exists only as a type. */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [K in Name]: true }
}

/**
 * Makes the decoded type one that only this codec gives.
 *
 * @example
 * const UserId = c.pipe(c.string, brand<'UserId'>())
 * const id: c.TypeOf<typeof UserId> = c.decodeOrThrow(UserId, 'u1')
 */
export const brand = <Name extends string>(
  uncalled?: 'write brand<Name>(), with parentheses',
): (<A, O, I = never>(codec: CodecLike<A, O, I>) => Codec<Branded<A, Name>, O, I>) => {
  requireCalled('brand', uncalled)
  return addRule({ name: 'brand', pure: true, isNote: true, jsonSchema: () => ({}) }) as never
}

/** `A` with a brand. `null` and `undefined` cannot carry one, and stay as they are. */
export type Branded<A, Name extends string> = A extends null | undefined ? A : A & Brand<Name>

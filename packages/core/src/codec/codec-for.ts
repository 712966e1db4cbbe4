import { asOurs, type Codec, type CodecLike, type WiderInput } from './codec.ts'

type Leaf = string | number | bigint | boolean | symbol | null | undefined | ((...args: never) => unknown)

/**
 * A type in a form in which two can be compared by assignment both ways. Every key is there, and says whether it is
 * optional. What makes no difference to a codec is gone: `readonly`, and the `undefined` of an optional key.
 */
type Outline<T> = unknown extends T
  ? 'unknown'
  : T extends Leaf | Date
    ? [T]
    : T extends ReadonlyMap<infer Key, infer Value>
      ? { map: [Outline<Key>, Outline<Value>] }
      : T extends ReadonlySet<infer Item>
        ? { set: Outline<Item> }
        : T extends readonly (infer Item)[]
          ? number extends T['length']
            ? { list: Outline<Item> }
            : { tuple: Outlines<Pick<T, keyof T & `${number}`>> }
          : { object: Outlines<T> }

type Outlines<T> = {
  -readonly [K in keyof T]-?: Record<never, never> extends Pick<T, K>
    ? { optional: Outline<Exclude<T[K], undefined>> }
    : { required: Outline<T[K]> }
}

type IsSame<A, B> = [A, B] extends [B, A] ? true : false

/** The keys at which two object types differ, for the error to name. */
type KeysThatDiffer<A, T> = {
  [K in keyof A | keyof T]: K extends keyof A & keyof T
    ? IsSame<Outlines<A>[K], Outlines<T>[K]> extends true
      ? never
      : K
    : K
}[keyof A | keyof T]

/** Nothing where a codec's type `A` is `T`, and else something that no codec has. */
type Agreeing<A, T> =
  IsSame<Outline<A>, Outline<T>> extends true
    ? unknown
    : { readonly 'the codec and the type differ at': KeysThatDiffer<A, T> }

/**
 * Gives a codec the type that you wrote, and keeps its wire type. A key that only one of the two has is a type error.
 *
 * @example
 * interface User { id: number; seen?: Date }
 * const User = c.codecFor<User>()(c.struct({ id: c.int, seen: c.optional(c.dateTime) }))
 * User.encode({ id: 1, seen: new Date(0) }).seen // => '1970-01-01T00:00:00.000Z'
 */
export const codecFor =
  <T>() =>
  <C extends CodecLike>(codec: C & Agreeing<C['_A'], T>): Codec<T, C['_O'], WiderInput<C>> =>
    asOurs(codec)

// A struct's type must know which keys are optional also inside a function that is generic in a codec.
// `undefined extends A` has no answer there. But inference takes a union apart at once, type parameters and all.

interface Box<T> {
  readonly value: T
}

/** Members that keep a union from becoming empty, as inference finds nothing in an empty one. Each step uses one up. */
type First = 'the first mark' & Box<1>
type Second = 'the second mark' & Box<2>

/** `unknown`, but only once `Known` is. Joined to a test, it keeps that from being made here, on the alias's own `T`. */
type Once<Known> = Known extends unknown ? unknown : never

type Answer<Rest> = unknown extends Rest ? boolean : undefined extends Rest ? true : false

/**
 * For `A | undefined`: the first step takes `undefined` out, so `Present` is `A | First`. The second takes that out of
 * the whole, so `Rest` is `undefined | Second`, which has no type parameter left and so can be asked.
 */
type Test<T, Gate> =
  Box<T | First> & Gate extends Box<infer Present | undefined>
    ? Box<T | First | Second> & Gate extends Box<Present | infer Rest>
      ? Answer<Rest>
      : never
    : never

/** All that matters of `T`. Known types come to one of three, so the costly test is made only three times. */
type Gist<T> = T extends unknown
  ? undefined extends T
    ? unknown extends T
      ? unknown
      : undefined
    : never
  : never

/**
 * Whether `undefined` is a member of `T`: false for a type parameter, and `boolean` for `unknown`.
 * `Known` is any type that is known as soon as the struct's keys are.
 */
export type HasUndefined<T, Known> = Test<Gist<T>, Once<Known>>

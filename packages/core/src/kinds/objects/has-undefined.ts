// A struct's type must know which keys are optional also inside a function that is generic in a codec.
// `undefined extends A` has no answer there. But inference takes a union apart at once, type parameters and all.

interface Box<T> {
  readonly value: T
}

/** Members that keep a union from becoming empty. */
type First = 'the first mark' & Box<1>
type Second = 'the second mark' & Box<2>

/** Holds the test back until `Known` is. Without it, the test would be made for the parameter `T` itself, here. */
type Once<Known> = Known extends unknown ? unknown : never

type Answer<Rest> = unknown extends Rest ? boolean : undefined extends Rest ? true : false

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

/** Whether `undefined` is a member of `T`: false for a type parameter, and `boolean` for `unknown`. */
export type HasUndefined<T, Known> = Test<Gist<T>, Once<Known>>

import type { HasUndefined } from '../objects/has-undefined.ts'
import type { MayBeAbsent } from '../objects/wire-type.ts'

type Items<T, Rest> = [Rest] extends [never] ? T : T extends readonly unknown[] ? [...T, ...Rest[]] : never

/** The same tuple, with those items at its end optional that may be `undefined`. */
type WithOptionalEnd<T, End extends unknown[] = []> = T extends [...infer Start, infer Last]
  ? MayBeAbsent<Last> extends true
    ? WithOptionalEnd<Start, [Last?, ...End]>
    : [...T, ...End]
  : T extends []
    ? End
    : T

/** A tuple of the types `T`, and after them any number of `Rest`. */
export type TupleOf<T extends readonly unknown[], Rest> = Items<
  true extends HasUndefined<T[number], T> ? WithOptionalEnd<T> : T,
  Rest
>

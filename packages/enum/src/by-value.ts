import type { NamingStyle } from '@unmarshal/core'
import { enumCodec } from './enum-codec.ts'
import {
  type EnumLike,
  type EnumSource,
  type HasFunctions,
  membersOf,
  type NameOf,
  type ValueOf,
} from './members.ts'
import type { CodecFor, EnumOptions, Written } from './options.ts'

/** A member's value as a plain literal. */
type Bare<Value> = Value extends string
  ? `${Value}`
  : `${Value & number}` extends `${infer N extends number}`
    ? N
    : number

/** The same, for an enum to which a namespace adds functions. Those are no members. */
export function enumByValue<
  const E extends EnumSource,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
  Keep extends boolean = false,
>(
  source: E & HasFunctions<E>,
  options?: EnumOptions<NoInfer<NameOf<E>>, NoInfer<ValueOf<E>>, Wire, Style, Prefix, Keep>,
): CodecFor<ValueOf<E>, Written<{ [K in NameOf<E>]: Bare<E[K]> }, Wire, Style, Prefix>, Keep>
/**
 * An enum whose members travel by value.
 *
 * @example
 * enum Pill { Placebo, Aspirin }
 * c.decodeOrThrow(enumByValue(Pill), 1) // => Pill.Aspirin
 */
export function enumByValue<
  const E extends EnumLike,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
  Keep extends boolean = false,
>(
  source: E,
  options?: EnumOptions<NoInfer<keyof E & string>, NoInfer<E[keyof E]>, Wire, Style, Prefix, Keep>,
): CodecFor<E[keyof E], Written<{ [K in keyof E & string]: Bare<E[K]> }, Wire, Style, Prefix>, Keep>
export function enumByValue(source: EnumSource, options: object = {}): unknown {
  return enumCodec(membersOf(source), (member) => member.value, options)
}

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

/** The same, for an enum to which a namespace adds functions. Those are no members. */
export function enumByName<
  const E extends EnumSource,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
  Keep extends boolean = false,
>(
  source: E & HasFunctions<E>,
  options?: EnumOptions<NoInfer<NameOf<E>>, NoInfer<ValueOf<E>>, Wire, Style, Prefix, Keep>,
): CodecFor<ValueOf<E>, Written<{ [K in NameOf<E>]: K }, Wire, Style, Prefix>, Keep>
/**
 * An enum whose members travel by name. Where members share a value, all their names decode and the first is written.
 *
 * @example
 * enum Pill { Placebo, Aspirin }
 * enumByName(Pill).encode(Pill.Aspirin) // => 'Aspirin'
 */
export function enumByName<
  const E extends EnumLike,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
  Keep extends boolean = false,
>(
  source: E,
  options?: EnumOptions<NoInfer<keyof E & string>, NoInfer<E[keyof E]>, Wire, Style, Prefix, Keep>,
): CodecFor<E[keyof E], Written<{ [K in keyof E & string]: K }, Wire, Style, Prefix>, Keep>
export function enumByName(source: EnumSource, options: object = {}): unknown {
  return enumCodec(membersOf(source), (member) => member.name, options)
}

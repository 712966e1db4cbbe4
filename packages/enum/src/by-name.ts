import type { NamingStyle } from '@unmarshal/core'
import { enumCodec } from './enum-codec.ts'
import { type EnumLike, membersOf } from './members.ts'
import type { CodecFor, EnumOptions, Written } from './options.ts'

/**
 * An enum whose members travel by name. Where members share a value, all their names decode and the first is written.
 *
 * @example
 * enum Pill { Placebo, Aspirin }
 * enumByName(Pill).encode(Pill.Aspirin) // => 'Aspirin'
 */
export const enumByName = <
  const E extends EnumLike,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
  Keep extends boolean = false,
>(
  source: E,
  options: EnumOptions<NoInfer<keyof E & string>, NoInfer<E[keyof E]>, Wire, Style, Prefix, Keep> = {},
): CodecFor<E[keyof E], Written<{ [K in keyof E & string]: K }, Wire, Style, Prefix>, Keep> =>
  enumCodec(membersOf(source), (member) => member.name, options) as never

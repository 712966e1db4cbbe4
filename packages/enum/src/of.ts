import type { NamingStyle } from '@unmarshal/core'
import { enumCodec } from './enum-codec.ts'
import type { CodecFor, EnumOptions, Written } from './options.ts'

/**
 * One of these strings.
 *
 * @example
 * enumOf(['AnnualLeave', 'Sick'], { rename: 'kebab-case' }).encode('AnnualLeave') // => 'annual-leave'
 */
export const enumOf = <
  const Name extends string,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
  Keep extends boolean = false,
>(
  names: readonly Name[],
  options: EnumOptions<NoInfer<Name>, NoInfer<Name>, Wire, Style, Prefix, Keep> = {},
): CodecFor<Name, Written<{ [K in Name]: K }, Wire, Style, Prefix>, Keep> =>
  enumCodec(
    names.map((name) => ({ name, value: name })),
    (member) => member.name,
    options,
  ) as never

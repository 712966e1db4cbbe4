import { array, type NamingStyle } from '@unmarshal/core'
import { defineCodec, describe, descriptionOf, FAILED, refuseToEncode, show } from '@unmarshal/core/extend'
import { enumCodec } from './enum-codec.ts'
import {
  type EnumLike,
  type EnumSource,
  type HasFunctions,
  membersOf,
  type NameOf,
  type ValueOf,
} from './members.ts'
import type { EnumCodec, EnumOptions, SpellingOptions, Written } from './options.ts'

/** `1 << 31` is negative and `2 ** 31` is not. Both mean the same bit. */
const is32Bits = (value: unknown): value is number =>
  typeof value === 'number' && ((value | 0) === value || value >>> 0 === value)

const isSingleBit = (value: number): boolean => (value & (value - 1)) === 0

const flagsCodec = (source: EnumSource, options: EnumOptions): EnumCodec<number, unknown[]> => {
  const members = membersOf(source)
  const misfit = members.find((member) => !is32Bits(member.value))
  if (misfit)
    throw new TypeError(
      `the flag ${show(misfit.name)} is ${show(misfit.value)}, but must be a 32-bit integer`,
    )
  if (options.keepUnknown) throw new TypeError('flags decode to a number, which cannot keep unknown names')

  const flag = enumCodec(members, (member) => member.name, options)
  const list = descriptionOf(array(flag))
  const values = flag.values as readonly number[]
  const isUnsigned = values.some((value) => value > 0x7fff_ffff)
  const ordered = [...values.filter(isSingleBit), ...values.filter((value) => !isSingleBit(value))]

  const combine = (parts: unknown): number => {
    const bits = (parts as number[]).reduce((all, part) => all | part, 0)
    return isUnsigned ? bits >>> 0 : bits
  }

  /** The members that make up a value, or why there are none. A combined member serves only for bits that have no name. */
  const split = (value: unknown): number[] | string => {
    if (!is32Bits(value)) return `expected 32 bits of flags, got ${show(value)}`
    let left = value | 0
    const parts = ordered.filter((part) => {
      const isNeeded = (part & ~value) === 0 && (part & left) !== 0
      if (isNeeded) left &= ~part
      return isNeeded
    })
    return left
      ? `expected known flags, got ${value}; no member covers the bits 0x${(left >>> 0).toString(16)}`
      : parts
  }

  const decoded = describe({
    name: 'flags',
    pure: true,
    admits: (kind) => kind === 'number',
    decode(value, run) {
      const parts = split(value)
      return typeof parts === 'string' ? run.report('invalid_value', parts, value) : combine(parts)
    },
    encode: (value) => value,
    jsonSchema: () => ({ type: 'integer' }),
  })

  const codec = defineCodec<number, unknown[]>({
    kind: 'flags',
    name: `Flags<${flag.name}>`,
    expected: list.expected,
    pure: true,
    admits: list.admits,
    decode(input, run) {
      const parts = run.decode(list, input)
      return parts === FAILED ? FAILED : combine(parts)
    },
    encode(value) {
      const parts = split(value)
      return typeof parts === 'string' ? refuseToEncode(parts) : parts.map(flag.encode)
    },
    compileDecode(emit, input) {
      const parts = emit.decode(list, input)
      return emit.variable(`${parts} === FAILED ? FAILED : ${emit.constant(combine)}(${parts})`)
    },
    decoded: () => decoded,
    reads: () => ({ at: [[[], list]] }),
    jsonSchema: (writer) => writer.of(list),
  })
  return Object.assign(codec, { values })
}

/** The same, for an enum to which a namespace adds functions. Those are no members. */
export function flags<
  const E extends EnumSource,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
>(
  source: E & HasFunctions<E>,
  options?: SpellingOptions<NoInfer<NameOf<E>>, NoInfer<ValueOf<E>>, Wire, Style, Prefix>,
): EnumCodec<number, Written<{ [K in NameOf<E>]: K }, Wire, Style, Prefix>[], ValueOf<E>>
/**
 * Bit flags, which travel as a list of names. Bits that no member covers are an error.
 *
 * @example
 * enum Access { None = 0, Read = 1, Write = 2, Admin = 4 }
 * flags(Access).encode(Access.Read | Access.Admin) // => ['Read', 'Admin']
 */
export function flags<
  const E extends EnumLike,
  const Wire = unknown,
  Style extends NamingStyle = never,
  Prefix extends string = '',
>(
  source: E,
  options?: SpellingOptions<NoInfer<keyof E & string>, NoInfer<E[keyof E]>, Wire, Style, Prefix>,
): EnumCodec<number, Written<{ [K in keyof E & string]: K }, Wire, Style, Prefix>[], E[keyof E]>
export function flags(source: EnumSource, options: object = {}): unknown {
  return flagsCodec(source, options)
}

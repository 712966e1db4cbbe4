import type { Codec, NamingStyle } from '@unmarshal/core'
import type { Restyled } from '@unmarshal/core/extend'
import type { Scalar } from './members.ts'

/** How the members are spelt on the wire. All but the first two type parameters are inferred from the options. */
export interface SpellingOptions<
  Name extends string = string,
  Value = Scalar,
  Wire = unknown,
  Style extends NamingStyle = NamingStyle,
  Prefix extends string = string,
> {
  /** What is written for a member, and read in place of its usual spelling. */
  readonly wire?: Wire & { readonly [K in Name]?: Scalar } & {
    readonly [K in Exclude<keyof Wire & string, Name>]: never
  }
  /** What is also read for a member. */
  readonly aliases?: { readonly [K in Name]?: readonly Scalar[] }
  /** Writes the spellings in a style. */
  readonly rename?: Style
  /** Is taken off the spellings, before `rename`. */
  readonly trimPrefix?: Prefix
  readonly ignoreCase?: boolean
  /** Ignores white space around the input. */
  readonly trim?: boolean
  /** The member for an unknown spelling. Input of the wrong type is still an issue. */
  readonly fallback?: Value
}

/** The options of `enumOf`, `enumByName` and `enumByValue`. */
export interface EnumOptions<
  Name extends string = string,
  Value = Scalar,
  Wire = unknown,
  Style extends NamingStyle = NamingStyle,
  Prefix extends string = string,
  Keep extends boolean = boolean,
> extends SpellingOptions<Name, Value, Wire, Style, Prefix> {
  /** An unknown spelling decodes to `{ unknown: raw }`, which encodes back to `raw`. */
  readonly keepUnknown?: Keep
}

/** What an unknown spelling decodes to under `keepUnknown`. */
export interface Unknown<Raw = string> {
  readonly unknown: Raw
}

/** A codec for the members `Value`. */
export interface EnumCodec<A, O, Value = A> extends Codec<A, O> {
  /** The members' values, each once, in the order of their declaration. */
  readonly values: readonly Value[]
}

type Trimmed<Text, Prefix extends string> = Text extends `${Prefix}${infer Rest}`
  ? Rest extends ''
    ? Text
    : Rest
  : Text

type Styled<Text, Style extends NamingStyle> = [Style] extends [never]
  ? Text
  : Text extends string
    ? Restyled<Text, Style>
    : Text

/** What is written for the members, whose usual spellings `Usual` holds by name. */
export type Written<Usual, Wire, Style extends NamingStyle, Prefix extends string> = {
  [K in keyof Usual]: K extends keyof Wire ? Wire[K] : Styled<Trimmed<Usual[K], Prefix>, Style>
}[keyof Usual] extends infer Spelling
  ? Spelling
  : never

type Widened<T> = T extends string ? string : number

/** The codec for these members and spellings, with or without `keepUnknown`. */
export type CodecFor<Value, O, Keep> = true extends Keep
  ? EnumCodec<Value | Unknown<Widened<O>>, Widened<O>, Value>
  : EnumCodec<Value, O>

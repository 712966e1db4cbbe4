import { show } from '@unmarshal/core'

/** What an enum's members can be, and what stands for them on the wire. */
export type Scalar = string | number

/** A TypeScript `enum`, or an `as const` object. */
export type EnumLike = { readonly [name: string]: Scalar }

export interface Member {
  readonly name: string
  readonly value: Scalar
}

/** The members in the order of their declaration, without the reverse mappings of a numeric enum. */
export const membersOf = (source: EnumLike): Member[] =>
  Object.entries(source).flatMap(([name, value]) => {
    if (typeof value !== 'string' && typeof value !== 'number')
      throw new TypeError(`the member ${show(name)} is ${show(value)}, but must be a string or a number`)
    const isReverse =
      typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === name
    return isReverse ? [] : { name, value }
  })

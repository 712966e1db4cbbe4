import { show } from '@unmarshal/core/extend'

/** What an enum's members can be, and what stands for them on the wire. */
export type Scalar = string | number

/** A TypeScript `enum`, or an `as const` object. */
export type EnumLike = { readonly [name: string]: Scalar }

/** An enum that a namespace may have added functions to. */
export type EnumSource = { readonly [name: string]: Scalar | AnyFunction }

type AnyFunction = ((...args: never) => unknown) | (abstract new (...args: never) => unknown)

/** `never` for a plain enum, which so takes the plain signature, also in generic code. */
export type HasFunctions<E> = E extends EnumLike ? never : unknown

/** The names of an enum's members. */
export type NameOf<E> = { [K in keyof E & string]: E[K] extends AnyFunction ? never : K }[keyof E & string]

/** The values of an enum's members. */
export type ValueOf<E> = Exclude<E[keyof E], AnyFunction>

export interface Member {
  readonly name: string
  readonly value: Scalar
}

/** The members in the order of their declaration, without a numeric enum's reverse mappings or a namespace's functions. */
export const membersOf = (source: EnumSource): Member[] =>
  Object.entries(source).flatMap(([name, value]) => {
    if (typeof value === 'function') return []
    if (typeof value !== 'string' && typeof value !== 'number')
      throw new TypeError(`the member ${show(name)} is ${show(value)}, but must be a string or a number`)
    const isReverse =
      typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === name
    return isReverse ? [] : { name, value }
  })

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

type Entry = readonly [name: string, value: unknown]

/** TypeScript does not allow such a name for a member, so in an enum it can only be the key of a reverse mapping. */
const isNumericName = (name: string): boolean =>
  Number.isFinite(Number(name)) && String(Number(name)) === name

/**
 * Returns the members in the order of their declaration, without a namespace's functions and a numeric enum's reverse
 * mappings. A subset such as `const { B, ...rest } = K` still has the reverse mapping of `B`, which is left out too.
 * An object with no complete reverse mapping, such as `{ 404: 'NotFound' }`, is no numeric enum and keeps all its keys.
 */
export const membersOf = (source: EnumSource): Member[] => {
  const entries = Object.entries(source)
  const isReverse = ([name, value]: Entry): boolean =>
    typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === name
  const isNumericEnum = entries.some(isReverse)
  const isLeftOver = ([name, value]: Entry): boolean =>
    isNumericEnum && typeof value === 'string' && isNumericName(name)
  return entries.flatMap((entry) => {
    const [name, value] = entry
    if (typeof value === 'function') return []
    if (typeof value !== 'string' && typeof value !== 'number')
      throw new TypeError(`the member ${show(name)} is ${show(value)}, but must be a string or a number`)
    return isReverse(entry) || isLeftOver(entry) ? [] : { name, value }
  })
}

import { restyle, show } from '@unmarshal/core/extend'
import type { Member, Scalar } from './members.ts'
import type { SpellingOptions } from './options.ts'

export interface Spellings {
  /** From each value to what is written for it. */
  readonly written: ReadonlyMap<unknown, Scalar>
  /** From each spelling, as given, to its value. */
  readonly exact: ReadonlyMap<unknown, Scalar>
  /** The spellings to list in a message: one for each member. */
  readonly listed: readonly Scalar[]
  /** The value of an input, under `ignoreCase` and `trim`. */
  readonly read: (input: unknown) => Scalar | undefined
}

const own = <V>(table: { readonly [name: string]: V } | undefined, name: string): V | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined

/** Throws where two spellings collide. `usual` gives a member's spelling before the options apply. */
export const spellingsOf = (
  members: readonly Member[],
  usual: (member: Member) => Scalar,
  { wire, aliases, rename, trimPrefix = '', ignoreCase, trim }: SpellingOptions,
): Spellings => {
  if (!members.length) throw new TypeError('an enum needs at least one member')
  const names = new Set(members.map((member) => member.name))
  const stranger = Object.keys({ ...wire, ...aliases }).find((name) => !names.has(name))
  if (stranger !== undefined) throw new TypeError(`the enum has no member ${show(stranger)}`)

  const restyled = (text: Scalar): Scalar => {
    if (typeof text !== 'string') return text
    const trimmed = (text.startsWith(trimPrefix) && text.slice(trimPrefix.length)) || text
    return rename ? restyle(trimmed, rename) : trimmed
  }
  const fold = (input: unknown): unknown => {
    if (typeof input !== 'string') return input
    const text = trim ? input.trim() : input
    return ignoreCase ? text.toLowerCase() : text
  }

  const written = new Map<unknown, Scalar>()
  const exact = new Map<unknown, Scalar>()
  const owners = new Map<unknown, Member>()
  const listed = new Set<Scalar>()
  for (const member of members) {
    const main = own(wire, member.name) ?? restyled(usual(member))
    if (!written.has(member.value)) written.set(member.value, main)
    listed.add(main)
    for (const spelling of [main, ...(own(aliases, member.name) ?? [])]) {
      const owner = owners.get(fold(spelling)) ?? member
      if (!Object.is(owner.value, member.value))
        throw new TypeError(
          `the members ${show(owner.name)} and ${show(member.name)} are both spelt ${show(spelling)}`,
        )
      owners.set(fold(spelling), owner)
      exact.set(spelling, member.value)
    }
  }
  return {
    written,
    exact,
    listed: [...listed],
    read: (input) => exact.get(input) ?? owners.get(fold(input))?.value,
  }
}

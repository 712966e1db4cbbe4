// When no member of a union fits, one was often clearly meant. Its issues say more than "no match" does.
import { isDictionary, LargeKeyMap } from '@unmarshal/core/extend'
import { type JsonObject, own, typeOf } from '../reading/json-values.ts'
import type { Discriminator, Node } from '../reading/node.ts'
import { scalarKey } from './identities.ts'
import { mayTake, outlineOf } from './outline.ts'

/** The members that may have been meant; or else the values that were allowed, for the value or for its tag. */
export type Guess =
  { readonly members: readonly Node[] } | { readonly allowed: readonly unknown[]; readonly key?: string }

const valuesAt = (node: Node, key: string): readonly unknown[] | undefined => {
  const part = outlineOf(node).property(key)
  const values = part && outlineOf(part).values
  return values?.every((value) => typeof value !== 'object' || !value) ? values : undefined
}

const isAmong = (values: readonly unknown[] | undefined, value: unknown): boolean =>
  !!values?.some((other) => scalarKey(other) === scalarKey(value))

const joined = (lists: readonly (readonly unknown[] | undefined)[]): unknown[] => [
  ...new LargeKeyMap([...new Set(lists)].flatMap((list) => list ?? []).map((value) => [value, true])).keys(),
]

/** The keys at which all members list their values, and not all the same. */
const tagsOf = (members: readonly Node[]): string[] =>
  [...outlineOf(members[0]).properties().keys()].filter((key) => {
    if (!members.every((member) => valuesAt(member, key))) return false
    const lists = members.map((member) => valuesAt(member, key))
    const { length } = joined(lists)
    return lists.some((list) => list?.length !== length)
  })

/** Signs that a member was meant, the surest first: a constant that is there, no key missing, many keys known. */
const SIGNS: readonly ((member: Node, object: JsonObject) => number)[] = [
  (member, object) =>
    [...outlineOf(member).properties().keys()].filter((key) => {
      const values = valuesAt(member, key)
      return values?.length === 1 && isAmong(values, own(object, key))
    }).length,
  (member, object) =>
    Number(
      outlineOf(member)
        .required()
        .every((key) => own(object, key) !== undefined),
    ),
  (member, object) =>
    [...outlineOf(member).properties().keys()].filter((key) => own(object, key) !== undefined).length,
]

const guessForObject = (candidates: readonly Node[], object: JsonObject): Guess => {
  let members = candidates
  for (const key of tagsOf(candidates)) {
    const tag = own(object, key)
    const tagged = members.filter((member) => isAmong(valuesAt(member, key), tag))
    const isNeeded =
      tag !== undefined || members.every((member) => outlineOf(member).required().includes(key))
    if (tagged.length) members = tagged
    else if (isNeeded && members.length > 1)
      return { key, allowed: joined(members.map((member) => valuesAt(member, key))) }
  }
  for (const sign of SIGNS) {
    const scores = members.map((member) => sign(member, object))
    const best = scores.reduce((most, score) => Math.max(most, score))
    members = members.filter((_, index) => scores[index] === best)
  }
  return { members }
}

export const guessMeant = (
  all: readonly Node[],
  value: unknown,
  discriminator: Discriminator | undefined,
): Guess => {
  const named = isDictionary(value) && discriminator?.members.get(own(value, discriminator.key))
  if (named) return { members: [named] }
  const members = all.filter((member) => mayTake(member, typeOf(value)))
  const lists = (members.length ? members : all).map((member) => outlineOf(member).values)
  if (typeof value !== 'object' && lists.length > 1 && lists.every(Boolean)) return { allowed: joined(lists) }
  return members.length > 1 && isDictionary(value) ? guessForObject(members, value) : { members }
}

// The issues of an `anyOf` or a `oneOf` that a value does not fit.
import { formatPath, reportChoice, show } from '@unmarshal/core/extend'
import { type JsonObject, own, typeOf } from '../reading/json-values.ts'
import type { Discriminator, Node } from '../reading/node.ts'
import { pointerTo } from '../reading/refusal.ts'
import { guessMeant } from './meant.ts'
import { alternativesOf, bare, expectedOf } from './outline.ts'
import { addAll, type PlanOf, type Seen, type Walk } from './walk.ts'

export interface Union {
  readonly members: readonly Node[]
  readonly discriminator: Discriminator | undefined
  readonly planOf: PlanOf
}

const MAX_REASONS = 10
const MAX_REASON = 120

const reasonFor = (member: Node, planOf: PlanOf, value: unknown, walk: Walk): string => {
  const { path, message } = walk.firstIssue(planOf(member), value)
  const place = formatPath(path.slice(0, MAX_REASON)).replace(/^\$\.?/, '')
  const reason = place ? `${place}: ${message}` : message
  return reason.length > MAX_REASON ? `${reason.slice(0, MAX_REASON)}…` : reason
}

/** One issue, which gives the first issue of each likely member as a reason. */
const failAsNoMatch = (
  { members, planOf }: Union,
  likely: readonly Node[],
  value: unknown,
  walk: Walk,
): false => {
  // A reason has no reasons of its own, or their number could grow exponentially.
  const explained = walk.wants === 'all' ? likely.slice(0, MAX_REASONS) : []
  const reasons = [...new Set(explained.map((member) => reasonFor(member, planOf, value, walk)))]
  const expected = expectedOf(members)
  const wanted = likely.length ? 'a match for one member of the union' : expected
  const message = `expected ${wanted}, got ${show(value)}${reasons.length ? ` (${reasons.join('; or ')})` : ''}`
  const params = { reasons, expected: bare(expected), received: typeOf(value) }
  return walk.fail((run, path) => run.report('no_match', message, value, { path, params }))
}

/** The value, or its tag at `key`, is none of those that the members list. */
const failAsUnlisted = (
  inputs: readonly unknown[],
  key: string | undefined,
  value: unknown,
  walk: Walk,
): false => {
  const input = key === undefined ? value : own(value as JsonObject, key)
  return walk.fail((run, path) => reportChoice(run, { inputs }, input, path), key)
}

/** The members of inner unions too, unless one of those fits: a `oneOf` also fails where two of its members do. */
const failingMembers = ({ members, planOf }: Union, value: unknown, walk: Walk): readonly Node[] => {
  const flat = alternativesOf(members)
  return flat.some((member) => walk.fits(planOf(member), value)) ? members : flat
}

/** Where no member fits: the issues of the one that was meant, or else one issue for all. */
export const failUnion = (union: Union, value: unknown, walk: Walk, seen: Seen | undefined): false => {
  const guess = guessMeant(failingMembers(union, value, walk), value, union.discriminator)
  const isClear = 'members' in guess && guess.members.length === 1
  if (isClear && !walk.apply(union.planOf(guess.members[0]), value, seen)) return false
  // It is not known which keys the right member would have evaluated.
  if (seen) addAll(seen, Array.isArray(value) ? value.keys() : Object.keys(value as JsonObject))
  return 'allowed' in guess
    ? failAsUnlisted(guess.allowed, guess.key, value, walk)
    : failAsNoMatch(union, guess.members, value, walk)
}

/** Where the members of a `oneOf` at these indices all fit. */
export const failAsAmbiguous = (
  { members, discriminator }: Union,
  matches: readonly number[],
  value: unknown,
  walk: Walk,
): false =>
  walk.fail((run, path) => {
    const places = matches.map((index) => pointerTo(members[index].spot)).join(' and ')
    const hint = discriminator
      ? `; a discriminator rules out no member, so give ${show(discriminator.key)} an enum in each`
      : ''
    const message = `expected a match for only one member of oneOf, got ${show(value)}; it fits both ${places}${hint}`
    run.report('ambiguous', message, value, { path, params: { matches } })
  })

// The keywords that try other schemas on the value: anyOf, oneOf, not and if.
import { formatPath, reportChoice, show } from '@unmarshal/core/extend'
import { type JsonObject, own, typeOf } from '../reading/json-values.ts'
import type { Node } from '../reading/node.ts'
import { pointerTo } from '../reading/refusal.ts'
import { guessMeant } from './meant.ts'
import { alternativesOf, bare, expectedOf } from './outline.ts'
import { addAll, type Check, type PlanOf, type Seen, type Walk } from './walk.ts'

const MAX_REASONS = 10
const MAX_REASON = 120

const reasonFor = (member: Node, planOf: PlanOf, value: unknown, walk: Walk): string => {
  const { path, message } = walk.firstIssue(planOf(member), value)
  const place = formatPath(path.slice(0, MAX_REASON)).replace(/^\$\.?/, '')
  const reason = place ? `${place}: ${message}` : message
  return reason.length > MAX_REASON ? `${reason.slice(0, MAX_REASON)}…` : reason
}

const failUnion = (
  holder: Node,
  members: readonly Node[],
  planOf: PlanOf,
  value: unknown,
  walk: Walk,
  seen: Seen | undefined,
): false => {
  const flat = alternativesOf(members)
  // An inner union can fail though a member of it fits, as when two of a `oneOf` do.
  const all = flat.some((member) => walk.fits(planOf(member), value)) ? members : flat
  const guess = guessMeant(all, value, holder.discriminator)
  const [meant, rival] = 'members' in guess ? guess.members : []
  if (meant && !rival && !walk.apply(planOf(meant), value, seen)) return false
  // It is not known which keys the right member would have evaluated.
  if (seen) addAll(seen, Array.isArray(value) ? value.keys() : Object.keys(value as JsonObject))
  if ('allowed' in guess) {
    const { allowed: inputs, key } = guess
    const input = key === undefined ? value : own(value as JsonObject, key)
    return walk.fail((run, path) => reportChoice(run, { inputs }, input, path), key)
  }
  // A reason has no reasons of its own, or their number could grow exponentially.
  const explained = walk.wants === 'all' ? guess.members.slice(0, MAX_REASONS) : []
  const reasons = [...new Set(explained.map((member) => reasonFor(member, planOf, value, walk)))]
  const expected = expectedOf(members)
  const wanted = guess.members.length ? 'a match for one member of the union' : expected
  const message = `expected ${wanted}, got ${show(value)}${reasons.length ? ` (${reasons.join('; or ')})` : ''}`
  const params = { reasons, expected: bare(expected), received: typeOf(value) }
  return walk.fail((run, path) => run.report('no_match', message, value, { path, params }))
}

const failAsAmbiguous = (
  members: readonly Node[],
  matches: readonly number[],
  value: unknown,
  walk: Walk,
): false =>
  walk.fail((run, path) => {
    const places = matches.map((index) => pointerTo(members[index].spot)).join(' and ')
    const message = `expected a match for only one member of oneOf, got ${show(value)}; it fits both ${places}`
    run.report('ambiguous', message, value, { path, params: { matches } })
  })

const union = (holder: Node, members: readonly Node[], planOf: PlanOf, isExclusive: boolean): Check => {
  const plans = members.map((member) => planOf(member))
  return (value, walk, seen) => {
    let first = -1
    for (let index = 0; index < plans.length; index++) {
      if (!walk.fits(plans[index], value, seen)) continue
      if (isExclusive && first >= 0) return failAsAmbiguous(members, [first, index], value, walk)
      // Each member that fits adds to what is evaluated.
      if (!isExclusive && !seen) return true
      first = index
    }
    return first >= 0 || (walk.wants !== 'none' && failUnion(holder, members, planOf, value, walk, seen))
  }
}

const excluding = (node: Node, planOf: PlanOf): Check => {
  const plan = planOf(node)
  return (value, walk) =>
    !walk.fits(plan, value) ||
    walk.fail((run, path) => {
      if (plan.takesAll) return run.mismatch('no value', value, path)
      const keywords = Object.keys(node.keywords).join()
      const what = /^(type|const|enum)$/.test(keywords)
        ? expectedOf([node])
        : keywords === 'required'
          ? `an object with ${node.keywords.required?.map(show).join(' and ')}`
          : `one that fits ${pointerTo(node.spot)}`
      // `sensitive` keeps what stands before "got", and here the schema may spell out the value.
      return run.report(
        'excluded',
        `expected another value, got ${show(value)}; it must not be ${what}`,
        value,
        { path },
      )
    })
}

const conditional = (condition: Node, { keywords }: Node, planOf: PlanOf): Check => {
  const [test, met, unmet] = [
    planOf(condition),
    ...[keywords.then, keywords.else].map((node) => node && planOf(node)),
  ]
  return (value, walk, seen) => {
    const plan = test && walk.fits(test, value, seen) ? met : unmet
    return !plan || walk.apply(plan, value, seen)
  }
}

export const choiceChecks = (node: Node, planOf: PlanOf): Check[] => {
  const { anyOf, oneOf, not, if: condition } = node.keywords
  return [
    anyOf && union(node, anyOf, planOf, false),
    oneOf && union(node, oneOf, planOf, true),
    not && excluding(not, planOf),
    condition && conditional(condition, node, planOf),
  ].filter((check) => check !== undefined)
}

// The keywords that try other schemas on the value: anyOf, oneOf, not and if.
import { show } from '@unmarshal/core/extend'
import type { Node } from '../reading/node.ts'
import { pointerTo } from '../reading/refusal.ts'
import { candidatesAmong } from './candidates.ts'
import { expectedOf } from './outline.ts'
import { failAsAmbiguous, failUnion } from './union-issues.ts'
import type { Check, PlanOf } from './walk.ts'

const choosing = (
  { discriminator }: Node,
  members: readonly Node[],
  planOf: PlanOf,
  isExclusive: boolean,
): Check => {
  const union = { members, discriminator, planOf }
  const plans = members.map((member) => planOf(member))
  const candidatesFor = candidatesAmong(members)
  return (value, walk, seen) => {
    let first = -1
    for (const index of candidatesFor(value, walk)) {
      if (!walk.fits(plans[index], value, seen)) continue
      if (isExclusive && first >= 0) return failAsAmbiguous(union, [first, index], value, walk)
      // Each member that fits adds to what is evaluated.
      if (!isExclusive && !seen) return true
      first = index
    }
    return first >= 0 || (walk.wants !== 'none' && failUnion(union, value, walk, seen))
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
    anyOf && choosing(node, anyOf, planOf, false),
    oneOf && choosing(node, oneOf, planOf, true),
    not && excluding(not, planOf),
    condition && conditional(condition, node, planOf),
  ].filter((check) => check !== undefined)
}

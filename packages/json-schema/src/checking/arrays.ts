import type { Node } from '../reading/node.ts'
import type { Check, Plan, PlanOf, Seen } from './walk.ts'

type Items = readonly unknown[]

const counted = (count: number): string => `${count} item${count === 1 ? '' : 's'}`

/** Applies to each item up to `end` the schema that `planAt` gives for it, if any. */
const someItems =
  (planAt: (index: number, seen: Seen | undefined) => Plan | undefined, end = Infinity): Check<Items> =>
  (items, walk, seen) => {
    let fits = true
    for (let index = 0; index < items.length && index < end; index++) {
      const plan = planAt(index, seen)
      if (!plan) continue
      seen?.add(index)
      if (walk.applyAt(plan, items[index], index)) continue
      fits = false
      if (walk.isDone()) break
    }
    return fits
  }

/** `items: false` is one issue about the length, and not one for each item too many. */
const endingAt =
  (max: number): Check<Items> =>
  (items, walk) =>
    items.length <= max ||
    walk.fail((run, path) =>
      run.report('invalid_length', `expected at most ${counted(max)}, got ${items.length}`, items, {
        path,
        params: { min: 0, max },
      }),
    )

const containing = ({ keywords, containsEvaluates }: Node, plan: Plan): Check<Items> => {
  const { minContains: min = 1, maxContains: max = Infinity } = keywords
  return (items, walk, seen) => {
    const marked = containsEvaluates ? seen : undefined
    let count = 0
    for (let index = 0; index < items.length && (marked || count < min || max < Infinity); index++) {
      if (!walk.fits(plan, items[index], undefined, index)) continue
      count++
      marked?.add(index)
    }
    return (
      (count >= min && count <= max) ||
      walk.fail((run, path) => {
        const [bound, params] =
          count < min ? [`least ${counted(min)}`, { min }] : [`most ${counted(max)}`, { max }]
        run.report('contains', `expected at ${bound} to fit the schema in contains, got ${count}`, items, {
          path,
          params,
        })
      })
    )
  }
}

export const arrayChecks = (node: Node, planOf: PlanOf): Check<Items>[] => {
  const { prefixItems = [], items, contains } = node.keywords
  const first = prefixItems.map((item) => planOf(item))
  const rest = items && !items.isFalse ? planOf(items) : undefined
  return [
    ...(items?.isFalse ? [endingAt(first.length)] : []),
    ...(first.length || rest
      ? [someItems((index) => first[index] ?? rest, rest ? Infinity : first.length)]
      : []),
    ...(contains ? [containing(node, planOf(contains))] : []),
  ]
}

export const unevaluatedItems = (plan: Plan): Check<Items> =>
  someItems((index, seen) => (seen?.has(index) ? undefined : plan))

import { nearest, show } from '@unmarshal/core/extend'
import { type JsonObject, own } from '../reading/json-values.ts'
import type { Node } from '../reading/node.ts'
import { bare, expectedAt, outlineOf } from './outline.ts'
import type { Check, Plan, PlanOf, Seen, Walk } from './walk.ts'

const failAsUnknown = (holder: Node, object: JsonObject, key: string, walk: Walk): false =>
  walk.fail((run, path) => {
    const absent = [...outlineOf(holder).properties.keys()].filter((name) => own(object, name) === undefined)
    const suggestion = nearest(key, absent)
    const hint = suggestion === undefined ? '' : `; did you mean ${show(suggestion)}?`
    const params = suggestion === undefined ? { key } : { key, suggestion }
    run.report('unknown_key', `unknown key ${show(key)}${hint}`, object[key], { path, params })
  }, key)

/** `properties` and `required`, in one pass so that issues come in the order of the keys. */
const namedKeys = (node: Node, planOf: PlanOf): Check<JsonObject> => {
  const { properties = new Map<string, Node>() } = node.keywords
  const required = new Set(node.keywords.required)
  const fields = [...new Set([...properties.keys(), ...required])].map((key) => {
    const part = properties.get(key)
    return { key, plan: part && planOf(part), isRequired: required.has(key) }
  })
  return (object, walk, seen) => {
    let fits = true
    for (const { key, plan, isRequired } of fields) {
      const value = own(object, key)
      if (value === undefined) {
        if (isRequired) fits = walk.fail((run, path) => run.mismatch(expectedAt(node, key), value, path), key)
      } else if (plan) {
        seen?.add(key)
        if (!walk.applyAt(plan, value, key)) fits = false
      }
      if (!fits && walk.isDone()) break
    }
    return fits
  }
}

/** Applies a schema to the value of each key that `takes` picks. The schema `false` makes those unknown keys. */
const someKeys =
  (holder: Node, plan: Plan, takes: (key: string, seen: Seen | undefined) => boolean): Check<JsonObject> =>
  (object, walk, seen) => {
    if (plan.takesAll && !seen) return true
    let fits = true
    for (const key of Object.keys(object)) {
      if (object[key] === undefined || !takes(key, seen)) continue
      seen?.add(key)
      if (plan.node.isFalse ? failAsUnknown(holder, object, key, walk) : walk.applyAt(plan, object[key], key))
        continue
      fits = false
      if (walk.isDone()) break
    }
    return fits
  }

const keyNames =
  (plan: Plan): Check<JsonObject> =>
  (object, walk) => {
    let fits = true
    for (const key of Object.keys(object)) {
      if (object[key] === undefined || walk.fits(plan, key)) continue
      fits = walk.fail((run, path) => {
        const { code, message, params } = walk.firstIssue(plan, key)
        run.report(code, `${message} (in the key)`, key, { path, params })
      }, key)
      if (walk.isDone()) break
    }
    return fits
  }

const neededWith =
  (node: Node, present: string, key: string): Check<JsonObject> =>
  (object, walk) =>
    own(object, present) === undefined ||
    own(object, key) !== undefined ||
    walk.fail((run, path) => {
      const expected = expectedAt(node, key)
      const message = `expected ${expected}, got nothing; it must come with ${show(present)}`
      run.report('missing', message, undefined, {
        path,
        params: { expected: bare(expected), received: 'undefined' },
      })
    }, key)

export const objectChecks = (node: Node, planOf: PlanOf): Check<JsonObject>[] => {
  const { properties, required, additionalProperties, propertyNames, ...others } = node.keywords
  const patterns = [...(others.patternProperties ?? [])]
  const isAdditional = (key: string): boolean =>
    !properties?.has(key) && !patterns.some(([{ expression }]) => expression.test(key))
  return [
    ...(properties || required ? [namedKeys(node, planOf)] : []),
    ...patterns.map(([{ expression }, part]) => someKeys(node, planOf(part), (key) => expression.test(key))),
    ...(additionalProperties ? [someKeys(node, planOf(additionalProperties), isAdditional)] : []),
    ...(propertyNames ? [keyNames(planOf(propertyNames))] : []),
    ...[...(others.dependentRequired ?? [])].flatMap(([present, keys]) =>
      keys.map((key) => neededWith(node, present, key)),
    ),
    ...[...(others.dependentSchemas ?? [])].map(([present, part]): Check<JsonObject> => {
      const plan = planOf(part)
      return (object, walk, seen) => own(object, present) === undefined || walk.apply(plan, object, seen)
    }),
  ]
}

export const unevaluatedKeys = (holder: Node, plan: Plan): Check<JsonObject> =>
  someKeys(holder, plan, (key, seen) => !seen?.has(key))

import { nearest, show } from '@unmarshal/core/extend'
import { type JsonObject, own } from '../reading/json-values.ts'
import type { Node } from '../reading/node.ts'
import { bare, expectedAt, outlineOf } from './outline.ts'
import type { Check, Plan, PlanOf, Seen, Walk } from './walk.ts'

const failAsUnknown = (holder: Node, object: JsonObject, key: string, walk: Walk): false =>
  walk.fail((run, path) => {
    const absent = [...outlineOf(holder).properties().keys()].filter(
      (name) => own(object, name) === undefined,
    )
    const suggestion = nearest(key, absent)
    const hint = suggestion === undefined ? '' : `; did you mean ${show(suggestion)}?`
    const params = suggestion === undefined ? { key } : { key, suggestion }
    run.report('unknown_key', `unknown key ${show(key)}${hint}`, object[key], { path, params })
  }, key)

/** With fewer entries than this, going through all of them is faster than choosing. */
const MIN_INDEXED = 32

/**
 * Returns a function that picks, in their order, the entries that matter for an object: those whose key it has, and the
 * required ones. It may return more. This keeps a schema with thousands of keys fast on many small objects.
 */
const relevantAmong = <Entry extends { readonly key: string; readonly isRequired?: boolean }>(
  entries: readonly Entry[],
): ((object: JsonObject) => readonly Entry[]) => {
  if (entries.length < MIN_INDEXED) return () => entries
  const required = entries.flatMap(({ isRequired }, index) => (isRequired ? index : []))
  const optional = new Map(
    entries.flatMap(({ key, isRequired }, index) => (isRequired ? [] : [[key, index]])),
  )
  return (object) => {
    const keys = Object.getOwnPropertyNames(object)
    if (4 * (keys.length + required.length) > entries.length) return entries
    const indices = [...required, ...keys.flatMap((key) => optional.get(key) ?? [])]
    return indices.sort((a, b) => a - b).map((index) => entries[index])
  }
}

/** `properties` and `required`, in one pass so that issues come in the order of the keys. */
const namedKeys = (node: Node, planOf: PlanOf): Check<JsonObject> => {
  const { properties = new Map<string, Node>() } = node.keywords
  const required = new Set(node.keywords.required)
  const fields = [...new Set([...properties.keys(), ...required])].map((key) => {
    const part = properties.get(key)
    return { key, plan: part && planOf(part), isRequired: required.has(key) }
  })
  const fieldsFor = relevantAmong(fields)
  return (object, walk, seen) => {
    let fits = true
    for (const { key, plan, isRequired } of fieldsFor(object)) {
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
    own(object, key) !== undefined ||
    walk.fail((run, path) => {
      const expected = expectedAt(node, key)
      const message = `expected ${expected}, got nothing; it must come with ${show(present)}`
      run.report('missing', message, undefined, {
        path,
        params: { expected: bare(expected), received: 'undefined' },
      })
    }, key)

/** `dependentRequired` or `dependentSchemas`: runs the checks of each key that the object has. */
const dependents = <A>(
  byKey: ReadonlyMap<string, A> | undefined,
  checksOf: (dependent: A, key: string) => readonly Check<JsonObject>[],
): Check<JsonObject>[] => {
  if (!byKey) return []
  const entriesFor = relevantAmong(
    [...byKey].map(([key, dependent]) => ({ key, checks: checksOf(dependent, key) })),
  )
  const checkAll: Check<JsonObject> = (object, walk, seen) => {
    let fits = true
    for (const { key, checks } of entriesFor(object)) {
      if (own(object, key) === undefined) continue
      for (const check of checks) {
        if (check(object, walk, seen)) continue
        fits = false
        if (walk.isDone()) return false
      }
    }
    return fits
  }
  return [checkAll]
}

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
    ...dependents(others.dependentRequired, (keys, present) =>
      keys.map((key) => neededWith(node, present, key)),
    ),
    ...dependents(others.dependentSchemas, (part) => {
      const plan = planOf(part)
      return [(object, walk, seen) => walk.apply(plan, object, seen)]
    }),
  ]
}

export const unevaluatedKeys = (holder: Node, plan: Plan): Check<JsonObject> =>
  someKeys(holder, plan, (key, seen) => !seen?.has(key))

// Says in the keywords of 2020-12 what a schema says in those of its own dialect.
import { isDictionary } from '@unmarshal/core/extend'
import { covers, type Dialect, hasKeyword, UNSTATED } from './dialects.ts'
import { entriesOf, type JsonObject } from './json-values.ts'
import { isKeyword, type Keyword } from './node.ts'
import { below, malformed, refuse, type Spot } from './refusal.ts'

/** A keyword of 2020-12, its value, and the place where that was written. */
export type Statement = readonly [keyword: Keyword, value: unknown, spot: Spot]

const BOUNDS = { exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' } as const

export const statementsOf = (schema: JsonObject, spot: Spot, dialect: Dialect): Statement[] => {
  const given = new Map(entriesOf(schema).filter(([keyword]) => hasKeyword(dialect, keyword)))
  const at = (keyword: string): Spot => below(spot, keyword)
  const restated: Statement[] = []
  const restate = (old: string, keyword: Keyword, value = given.get(old)): void => {
    given.delete(old)
    if (value !== undefined) restated.push([keyword, value, at(old)])
  }

  for (const keyword of dialect === UNSTATED ? ['divisibleBy', 'disallow', 'extends'] : [])
    if (given.has(keyword))
      refuse(
        at(keyword),
        'cannot enforce this keyword of draft-03; if it is an annotation, give $schema or target',
      )
  for (const keyword of ['$defs', 'definitions', 'dependencies'])
    if (given.has(keyword) && !isDictionary(given.get(keyword)))
      malformed(at(keyword), 'an object', given.get(keyword))
  for (const keyword of ['nullable', '$recursiveAnchor'])
    if (given.has(keyword) && typeof given.get(keyword) !== 'boolean')
      malformed(at(keyword), 'a boolean', given.get(keyword))

  if (given.has('prefixItems') && given.has('additionalItems'))
    refuse(at('additionalItems'), 'this keyword has no meaning beside prefixItems; use items')
  if (Array.isArray(given.get('items'))) {
    if (!covers(dialect, 4, 2019) || given.has('prefixItems'))
      malformed(at('items'), 'a schema', given.get('items'), 'from 2020-12 on, a list of them is prefixItems')
    restate('items', 'prefixItems')
    restate('additionalItems', 'items')
  }

  for (const [exclusive, inclusive] of Object.entries(BOUNDS)) {
    const value = given.get(exclusive)
    if (value === undefined) continue
    if (typeof value !== 'boolean') {
      if (!covers(dialect, 6)) malformed(at(exclusive), 'a boolean', value, 'it is a number from draft-06 on')
    } else if (covers(dialect, 4, 4)) {
      if (value && !given.has(inclusive)) refuse(at(exclusive), `this keyword needs ${inclusive} beside it`)
      if (value) restate(inclusive, exclusive as Keyword)
      given.delete(exclusive)
    }
  }

  if (given.has('dependencies')) {
    const entries = entriesOf(given.get('dependencies') as JsonObject)
    for (const keyword of ['dependentRequired', 'dependentSchemas'] as const) {
      const some = entries.filter(([, value]) => Array.isArray(value) === (keyword === 'dependentRequired'))
      if (some.length && given.has(keyword))
        refuse(at('dependencies'), `move these into ${keyword}, which replaces it`)
      if (some.length) restate('dependencies', keyword, Object.fromEntries(some))
    }
  }

  // OpenAPI 3.0.3, "Schema Object": it adds to a `type` beside it, and other keywords may still refuse null.
  if (given.get('nullable') && given.has('type')) given.set('type', [given.get('type'), 'null'].flat())

  const kept = [...given].flatMap(([keyword, value]): Statement[] =>
    isKeyword(keyword) ? [[keyword, value, at(keyword)]] : [],
  )
  return [...kept, ...restated]
}

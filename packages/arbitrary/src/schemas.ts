import { string, unknown } from '@unmarshal/core'
import {
  type Description,
  descriptionOf,
  type JsonSchema,
  printable,
  type SchemaWriter,
} from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { collections, records } from './collections.ts'
import { anyOf, sometimes } from './hand-made.ts'
import { limitIn, limitsOf } from './limits.ts'
import { feasible, NoValue } from './no-value.ts'
import { numbers } from './numbers.ts'
import { below, inItems, limitedBy, type Site, type Wires, wiresOf } from './site.ts'
import { fieldsTogether, mergedWires } from './structs.ts'
import { texts } from './texts.ts'

/** Stands in a schema for a part that is a description, and so goes back to the walk. */
const PART = Symbol('part')

type Schema = JsonSchema & { readonly [PART]?: (site: Site) => Wires }

const part = (make: (site: Site) => Wires): Schema => ({ [PART]: make })

const writerAt = (outer: Site): SchemaWriter => ({
  of: (node) => part((site) => wiresOf(node, site)),
  reference: (node) => part((site) => wiresOf(node, site)),
  struct: (fields) => part((site) => fieldsTogether(fields, false, site)),
  record: (key, value) => part((site) => records(key, value, site)),
  rules: (inner, rules) => part((site) => wiresOf(inner, limitedBy(site, limitsOf(rules)))),
  inexpressible(what) {
    throw new NoValue(outer, 'opaque', `cannot make ${what}`)
  },
})

const lists = ({ prefixItems = [], items = {}, ...schema }: Schema, site: Site): Wires => {
  const first = (prefixItems as Schema[]).map((item, index) => fromSchema(item, below(site, [index])))
  const limits = [...site.limits, limitIn(schema, 'Items')].map(
    ({ minLength = 0, maxLength = Infinity }) => ({
      minLength: minLength - first.length,
      maxLength: Math.max(0, maxLength - first.length),
    }),
  )
  const others = collections(() => fromSchema(items as Schema, inItems(site)), { ...site, limits })
  return fc.tuple(fc.tuple(...first), others).map((both) => both.flat())
}

const objects = ({ properties, required }: Schema, site: Site): Wires => {
  if (!properties && !required) return records(descriptionOf(string), descriptionOf(unknown), site)
  const needed = (required ?? []) as string[]
  const known = new Map([...needed.map((key) => [key, {}] as const), ...Object.entries(properties ?? {})])
  const entries = [...known].map(([key, schema]) => {
    const entry = (): fc.Arbitrary<readonly unknown[][]> =>
      fromSchema(schema, below(site, [key])).map((wire) => [[key, wire]])
    return needed.includes(key) ? entry() : anyOf(...feasible(['empty'], [() => fc.constant([]), entry]))
  })
  return fc.tuple(...entries).map((found) => Object.fromEntries(found.flat()))
}

const ofType = (type: unknown, schema: Schema, site: Site): Wires => {
  if (type === 'null') return fc.constant(null)
  if (type === 'boolean') return fc.boolean()
  if (type === 'string') return texts(limitedBy(site, [limitIn(schema)]))
  if (type === 'array') return lists(schema, site)
  if (type === 'object') return objects(schema, limitedBy(site, [limitIn(schema, 'Properties')]))
  return numbers(limitedBy(site, [{ ...limitIn(schema), type }]))
}

/** Any JSON value, without the `-0` that JSON would lose. */
const anything = (): Wires =>
  sometimes<unknown>(fc.constant(null), fc.jsonValue({ maxDepth: 2 })).map((value) =>
    JSON.parse(JSON.stringify(value)),
  )

const anyFeasible = <A>(members: readonly A[], make: (member: A) => Wires): Wires => {
  const ways = members.map((member) => () => make(member))
  return anyOf(...feasible(['empty', 'limits'], ways))
}

/** Reads the keywords that say how to build a value. All others are left to the codec, which judges each value. */
const fromSchema = (schema: Schema | boolean, site: Site): Wires => {
  if (schema === true) return anything()
  if (!schema || JSON.stringify(schema.not) === '{}')
    throw new NoValue(site, 'empty', 'this type has no value')
  const own = schema[PART]
  if (own) return own(site)
  const listed = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined)
  if (listed?.length) return fc.constantFrom(...listed).map((value) => structuredClone(value))
  const { anyOf: any, oneOf: one, allOf: every, ...rest } = schema
  const members = (any ?? one) as Schema[] | undefined
  const combined = (member: Schema): Wires =>
    fromSchema(typeof member === 'object' ? { ...rest, ...member } : member, site)
  if (members) return anyFeasible(members, combined)
  if (every) return mergedWires((every as Schema[]).map(combined))
  const types = [schema.type ?? (schema.properties ? 'object' : [])].flat()
  return types.length ? anyFeasible(types, (type) => ofType(type, schema, site)) : anything()
}

/** The wire values of a node, from its `jsonSchema` hook. */
export const bySchema = (node: Description, site: Site): Wires => {
  const writer = writerAt(site)
  return fromSchema(
    node.jsonSchema?.(writer) ?? writer.inexpressible(`a value of ${printable(node.name)}`),
    site,
  )
}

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
import { anyOf, sometimes } from './combinators.ts'
import { below, type Context, inItems, limitedBy, type Wires, wiresOf } from './context.ts'
import { limitIn, limitsOf } from './limits.ts'
import { feasible, NoValue } from './no-value.ts'
import { numbers } from './numbers.ts'
import { fieldsTogether, mergedWires } from './structs.ts'
import { texts } from './texts.ts'

/** Stands in a schema for a part that is a description, and so goes back to the walk. */
const PART = Symbol('part')

type Schema = JsonSchema & { readonly [PART]?: (context: Context) => Wires }

const part = (make: (context: Context) => Wires): Schema => ({ [PART]: make })

const writerAt = (outer: Context): SchemaWriter => ({
  of: (node) => part((context) => wiresOf(node, context)),
  reference: (node) => part((context) => wiresOf(node, context)),
  struct: (fields) => part((context) => fieldsTogether(fields, false, context)),
  record: (key, value) => part((context) => records(key, value, context)),
  rules: (inner, rules) => part((context) => wiresOf(inner, limitedBy(context, limitsOf(rules)))),
  inexpressible(what) {
    throw new NoValue(outer, 'opaque', `cannot make ${what}`)
  },
})

const lists = ({ prefixItems = [], items = {}, ...schema }: Schema, context: Context): Wires => {
  const first = (prefixItems as Schema[]).map((item, index) => fromSchema(item, below(context, [index])))
  const limits = [...context.limits, limitIn(schema, 'Items')].map(
    ({ minLength = 0, maxLength = Infinity }) => ({
      minLength: minLength - first.length,
      maxLength: Math.max(0, maxLength - first.length),
    }),
  )
  const others = collections(() => fromSchema(items as Schema, inItems(context)), { ...context, limits })
  return fc.tuple(fc.tuple(...first), others).map((both) => both.flat())
}

const objects = ({ properties, required }: Schema, context: Context): Wires => {
  if (!properties && !required) return records(descriptionOf(string), descriptionOf(unknown), context)
  const needed = (required ?? []) as string[]
  const known = new Map([...needed.map((key) => [key, {}] as const), ...Object.entries(properties ?? {})])
  const entries = [...known].map(([key, schema]) => {
    const entry = (): fc.Arbitrary<readonly unknown[][]> =>
      fromSchema(schema, below(context, [key])).map((wire) => [[key, wire]])
    return needed.includes(key) ? entry() : anyOf(...feasible(['empty'], [() => fc.constant([]), entry]))
  })
  return fc.tuple(...entries).map((found) => Object.fromEntries(found.flat()))
}

const ofType = (type: unknown, schema: Schema, context: Context): Wires => {
  if (type === 'null') return fc.constant(null)
  if (type === 'boolean') return fc.boolean()
  if (type === 'string') return texts(limitedBy(context, [limitIn(schema)]))
  if (type === 'array') return lists(schema, context)
  if (type === 'object') return objects(schema, limitedBy(context, [limitIn(schema, 'Properties')]))
  return numbers(limitedBy(context, [{ ...limitIn(schema), type }]))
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
const fromSchema = (schema: Schema | boolean, context: Context): Wires => {
  if (schema === true) return anything()
  if (!schema || JSON.stringify(schema.not) === '{}')
    throw new NoValue(context, 'empty', 'this type has no value')
  const own = schema[PART]
  if (own) return own(context)
  const listed = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined)
  if (listed?.length) return fc.constantFrom(...listed).map((value) => structuredClone(value))
  const { anyOf: any, oneOf: one, allOf: every, ...rest } = schema
  const members = (any ?? one) as Schema[] | undefined
  const combined = (member: Schema): Wires =>
    fromSchema(typeof member === 'object' ? { ...rest, ...member } : member, context)
  if (members) return anyFeasible(members, combined)
  if (every) return mergedWires((every as Schema[]).map(combined))
  const types = [schema.type ?? (schema.properties ? 'object' : [])].flat()
  return types.length ? anyFeasible(types, (type) => ofType(type, schema, context)) : anything()
}

/** The wire values of a node, from its `jsonSchema` hook. */
export const bySchema = (node: Description, context: Context): Wires => {
  const writer = writerAt(context)
  return fromSchema(
    node.jsonSchema?.(writer) ?? writer.inexpressible(`a value of ${printable(node.name)}`),
    context,
  )
}

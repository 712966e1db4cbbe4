// Reads the value of a keyword, and refuses one that is malformed.
import { isDictionary, LargeKeyMap, oneOf } from '@unmarshal/core/extend'
import { copyOf, entriesOf, isInteger, JSON_TYPES, typeOf } from './json-values.ts'
import type { Format, Forms, Node, Numeric, Pattern } from './node.ts'
import { below, malformed, quoted, refuse, type Spot } from './refusal.ts'

export type Read<A> = (value: unknown, spot: Spot) => A

const listOf =
  <A>(read: Read<A>, least = 0): Read<A[]> =>
  (value, spot) =>
    Array.isArray(value) && value.length >= least
      ? Array.from(value, (item, index) => read(item, below(spot, index)))
      : malformed(spot, least ? 'a non-empty array' : 'an array', value)

const mapOf =
  <K, A>(readKey: Read<K>, read: Read<A>): Read<Map<K, A>> =>
  (value, spot) =>
    isDictionary(value)
      ? new Map(
          entriesOf(value).map(([key, item]) => [
            readKey(key, below(spot, key)),
            read(item, below(spot, key)),
          ]),
        )
      : malformed(spot, 'an object', value)

const such =
  <A>(expected: string, test: (value: unknown) => boolean): Read<A> =>
  (value, spot) =>
    test(value) ? (value as A) : malformed(spot, expected, value)

const TYPES: readonly unknown[] = [...JSON_TYPES, 'integer']

const text = such<string>('a string', (value) => typeof value === 'string')
const typeName = such<Forms['types'][number]>(oneOf(TYPES), (value) => TYPES.includes(value))
const whole = such<Numeric>('a whole number from 0', (value) => isInteger(value) && (value as Numeric) >= 0)
const keys: Read<string[]> = (value, spot) => [
  ...new LargeKeyMap(listOf(text)(value, spot).map((key) => [key, true])).keys(),
]

const jsonValue: Read<unknown> = (value, spot) => {
  const copy = copyOf(value)
  return copy === undefined ? malformed(spot, 'a value that JSON can hold', value) : copy
}

/** What other engines give a meaning, and JavaScript without the `u` flag would take for plain letters: `\A`, `[:alpha:]`. */
const isForeign = (source: string): boolean =>
  /\\(?![bBcdDfknrsStvwW]|[xu][\da-fA-F])[a-zA-Z]|\[:[a-z]+:]/.test(source.replace(/\\\\/g, ''))

/** With the `u` flag, as the specification asks. Many real patterns, such as `[\w-.]` or `\_`, compile only without it. */
const pattern: Read<Pattern> = (value, spot) => {
  const source = text(value, spot)
  for (const flags of isForeign(source) ? ['u'] : ['u', ''])
    try {
      return { source, expression: new RegExp(source, flags) }
    } catch {}
  return refuse(spot, `expected a regular expression of ECMAScript, got ${quoted(source)}`)
}

export const readersOfForms = (
  schema: Read<Node>,
  formatNamed: (name: string, spot: Spot) => Format,
): { readonly [Form in keyof Forms]: Read<Forms[Form]> } => ({
  schema,
  schemas: listOf(schema, 1),
  schemaByKey: mapOf(text, schema),
  schemaByPattern: mapOf(pattern, schema),
  keys,
  keysByKey: mapOf(text, keys),
  types: (value, spot) =>
    Array.isArray(value) ? [...new Set(listOf(typeName, 1)(value, spot))] : [typeName(value, spot)],
  value: jsonValue,
  values: listOf(jsonValue),
  number: such('a number', (value) => typeOf(value) === 'number'),
  step: such('a number above 0', (value) => typeOf(value) === 'number' && (value as Numeric) > 0),
  // Nothing is longer than that.
  count: (value, spot) => Math.min(Number(whole(value, spot)), Number.MAX_SAFE_INTEGER),
  flag: such('a boolean', (value) => typeof value === 'boolean'),
  pattern,
  format: (value, spot) => formatNamed(text(value, spot), spot),
})

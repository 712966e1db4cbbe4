import { inspect } from 'node:util'
import { env, form } from '@unmarshal/form'
import { encodeLines, encodeStream, json, rawJson } from '@unmarshal/json'
import { fromJsonSchema, toJsonSchema } from '@unmarshal/json-schema'
import { anyCase, at, dottedKeys, firstOf, inline, renameKeys, rest, unwrap } from '@unmarshal/path'
import { minLength, trim } from '@unmarshal/refine'
import { allThatShows, refusal } from '@unmarshal/testing'
import { mapOf } from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const SECRET = 'hunter2'
const secret = (codec) => c.pipe(codec, c.sensitive())
const plain = (codec) => codec
const sameKey = c.pipe(c.string, c.map({ is: c.string.is, decode: String, encode: () => SECRET }))

const thrownBy = async (work) => {
  try {
    await work()
  } catch (error) {
    return inspect(error, { showHidden: true })
  }
  throw new Error('expected an exception')
}

// Each codec is made twice: without `sensitive`, to show that the exception would quote the value, and with it.
test.each([
  ['the JSON writer', (mark) => json(c.struct({ p: mark(rawJson) })), { p: SECRET }],
  ['a format inside a string', (mark) => c.array(c.pipe(c.string, c.compose(json(mark(rawJson))))), [SECRET]],
  ['a union', (mark) => c.struct({ p: c.union([mark(c.int), c.null]) }), { p: SECRET }],
  ['a tagged union', (mark) => c.taggedUnion('k', [c.struct({ k: mark(c.literal('a')) })]), { k: SECRET }],
  ['a record with secret keys', (mark) => c.record(mark(sameKey), c.int), { a: 1, b: 2 }],
  ['a map with secret keys', (mark) => mapOf(mark(sameKey), c.int), new Map(Object.entries({ a: 1, b: 2 }))],
  ['dottedKeys', (mark) => dottedKeys(c.record(mark(c.string), c.int)), { [`${SECRET}.`]: 1 }],
  [
    'a name in a form',
    (mark) => form(c.struct({ p: mark(c.record(c.string, c.int)) })),
    { p: { [`${SECRET}]`]: 1 } },
  ],
  [
    'a default as an item',
    (mark) => yaml(c.array(c.withDefault(mark(c.pipe(c.string, minLength(9))), SECRET))),
    [SECRET],
  ],
])('a secret is not in an exception from %s', async (_, make, value) => {
  expect(await thrownBy(() => make(plain).encode(value))).toMatch(SECRET)
  const codec = make(secret)
  for (let use = 0; use < 3; use++) expect(await thrownBy(() => codec.encode(value))).not.toMatch(SECRET)
  expect(allThatShows(c.tryEncode(codec, value))).not.toMatch(SECRET)
})

test.each([encodeLines, encodeStream])('nor in one from a stream that is written (%#)', async (write) => {
  const writing = (codec) => () => write(codec, [SECRET]).next()
  expect(await thrownBy(writing(rawJson))).toMatch(SECRET)
  expect(await thrownBy(writing(secret(rawJson)))).not.toMatch(SECRET)
})

test('an exception still says what was expected, or a reason that quotes nothing', () => {
  const Login = c.struct({ password: secret(c.string), age: c.number })
  expect(refusal(Login, { password: SECRET, age: Number.NaN })).toBe(
    'cannot encode: expected a finite number, got a hidden value',
  )
  expect(refusal(c.pipe(Login, c.transform(String)), '')).toMatch('transform goes only one way')
  expect(refusal(env(Login), { password: SECRET, age: Number.NaN })).toMatch('expected a finite number')
})

const Key = c.withDefault(c.string, SECRET)
const Keys = c.struct({ key: Key })
const Tree = c.lazy(() => c.struct({ key: Key, next: c.optional(Tree) }))

test.each([
  ['around the default', (mark) => c.struct({ a: mark(Key) })],
  ['inside the default', (mark) => c.withDefault(mark(c.string), SECRET)],
  [
    'in a part of the default',
    (mark) => c.withDefault(c.struct({ a: c.array(mark(c.string)) }), { a: [SECRET] }),
  ],
  ['before other steps', (mark) => c.pipe(mark(Key), trim(), c.annotate({ id: 'Key' }))],
  ['around a struct', (mark) => mark(c.array(Keys))],
  ['around a reference', (mark) => mark(c.array(c.pipe(Keys, c.annotate({ id: 'Keys' }))))],
  ['around a recursive codec', (mark) => mark(Tree)],
  ['in the next codec', (mark) => c.pipe(Key, c.compose(mark(c.string)))],
  ['in another member', (mark) => c.intersection([c.struct({ key: mark(c.string) }), Keys])],
  ['around absentIf', (mark) => mark(c.absentIf([null], Key))],
  ['around an inlined struct', (mark) => c.struct({ in: inline(mark(Keys)) })],
  ['around a struct that was extended', (mark) => c.extend(mark(Keys), { n: c.int })],
  ['around text', (mark) => mark(json(Keys))],
  ['around a path', (mark) => mark(unwrap('a.b', Key))],
  [
    'at paths',
    (mark) => c.struct({ a: at('a[1]', mark(Key)), b: firstOf(['b', 'c'], mark(Key)), r: rest(mark(Key)) }),
  ],
  [
    'under deep rewrites',
    (mark) => c.strict(anyCase(renameKeys(c.struct({ aB: mark(Keys) }), 'snake_case', { deep: true }))),
  ],
  [
    'around a schema',
    (mark) => mark(fromJsonSchema({ properties: { a: { type: 'string', default: SECRET } } })),
  ],
])('a JSON Schema has no default where sensitive() stands %s', (_, make) => {
  const schemaOf = (codec) => JSON.stringify(toJsonSchema(codec, { allowInexpressible: true }))
  expect(schemaOf(make(plain))).toMatch(SECRET)
  expect(schemaOf(make(secret))).not.toMatch(SECRET)
})

test('the defaults beside a secret stay', () => {
  const { properties } = toJsonSchema(c.struct({ key: secret(Key), port: c.withDefault(c.int, 80) }))
  expect([properties.key, properties.port.default]).toEqual([{ type: 'string' }, 80])
})

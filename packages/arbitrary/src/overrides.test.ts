import * as c from '@unmarshal/core'
import { env, form } from '@unmarshal/form'
import { json, rawJson } from '@unmarshal/json'
import { fromJsonSchema } from '@unmarshal/json-schema'
import { inline, renameKeys } from '@unmarshal/path'
import { check, maxLength, min } from '@unmarshal/refine'
import { decimal } from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import * as fc from 'fast-check'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { arbitrary, sample } from './index.ts'

const renamed = (props) => renameKeys(c.struct(props), 'snake_case', { deep: true })
/** One value of `whole`, with each codec of the pairs fixed to a value. */
const oneOf = (whole, ...pairs) =>
  sample(whole, {
    seed: 1,
    count: 1,
    overrides: pairs.map(([codec, value]) => [codec, fc.constant(value)]),
  })[0]

const Address = c.struct({ zipCode: c.string })
const home = { zipCode: 'given' }
const Tree = c.lazy(() => c.struct({ subTrees: c.array(Tree), name: c.string }))
const Opaque = new t.Type(
  'Opaque',
  t.number.is,
  (input, context) => (input === 'one' ? t.success(1) : t.failure(input, context)),
  () => 'one',
)

test('an override serves on both sides, also under further checks and in a rebuilt struct', () => {
  const Code = c.pipe(
    c.string,
    check((code) => code.startsWith('code:')),
  )
  const Whole = json(
    renameKeys(c.struct({ myCode: c.pipe(Code, maxLength(6)), in: t.type({ n: Opaque }) }), 'snake_case', {
      deep: true,
    }),
  )
  const overrides = new Map([
    [Code, fc.constantFrom('code:1', 'code:22')],
    [Opaque, fc.constant(1)],
  ])
  expect(new Set(sample(Whole, { overrides, side: 'wire' }))).toEqual(
    new Set(['{"my_code":"code:1","in":{"n":"one"}}']),
  )
  expect(sample(Whole, { overrides, count: 1 })).toEqual([{ myCode: 'code:1', in: { n: 1 } }])
})

test('the override that knows the most checks wins', () => {
  const Large = c.pipe(c.int, min(5))
  const overrides = [
    [c.int, fc.constant(1)],
    [Large, fc.constant(5)],
  ]
  expect(sample(c.tuple([c.int, Large]), { overrides, count: 1 })).toEqual([[1, 5]])
})

test('an override that does not fit is an error', () => {
  const Size = c.pipe(
    c.string,
    c.transform((text) => text.length),
  )
  expect(() => sample(c.tuple([c.int]), { overrides: [[c.int, fc.constant('1')]] })).toThrow(
    '$[0]: the override gave "1", which does not fit its codec',
  )
  expect(() => sample(Size, { overrides: [[Size, fc.nat()]] })).toThrow(
    'give one for the codec before its transform',
  )
})

test('a codec from a JSON Schema needs an override', () => {
  const Even = fromJsonSchema({ type: 'integer', multipleOf: 2 })
  expect(() => arbitrary(c.struct({ n: Even }))).toThrow(
    '$.n: cannot make a codec from fromJsonSchema; give an',
  )
  expect(sample(c.struct({ n: Even }), { overrides: [[Even, fc.constant(4)]], count: 1 })).toEqual([{ n: 4 }])
})

test.each([
  ['fromJsonSchema', fromJsonSchema({ type: 'string' }), 'given'],
  ['a union', c.union([Address, c.int]), home],
  ['nullable', c.nullable(c.string), 'given'],
  ['a map', c.pipe(c.string, c.map({ is: c.string.is, decode: String, encode: String })), 'given'],
  ['json', json(Address), home],
  ['a struct', Address, home],
  ['a checked list', c.pipe(c.array(Address), maxLength(1)), [home]],
  ['recursion', Tree, { subTrees: [], name: 'given' }],
])('an override for %s serves under a deep renameKeys', (_, codec, value) => {
  const { myField, other } = oneOf(renamed({ myField: codec, other: c.array(c.int) }), [codec, value])
  expect(myField).toEqual(value)
  expect(other).toBeInstanceOf(Array)
})

test('an override serves a struct that is inlined or renamed, and not another with the same fields', () => {
  const Whole = c.struct({
    plain: Address,
    flat: inline(Address),
    billing: inline(Address, { prefix: 'billing_' }),
    snake: renameKeys(Address, 'snake_case'),
    other: c.struct({ zipCode: c.string }),
  })
  const { other, ...copies } = oneOf(Whole, [Address, home])
  expect(Object.values(copies)).toEqual([home, home, home, home])
  expect(other).not.toEqual(home)
})

test('copies that cannot be told apart throw, until one is marked', () => {
  const [Name, Nick] = [c.nullable(c.string), c.nullable(c.string)]
  expect(() => oneOf(renamed({ Name, Nick }), [Name, 'given'])).toThrow('matches several parts')
  const Marked = c.pipe(Name, c.annotate({}))
  expect(oneOf(renamed({ Marked, Nick }), [Marked, 'given'])).toEqual({
    Marked: 'given',
    Nick: expect.not.stringMatching('given'),
  })
})

test.each([
  [Address, c.int],
  [c.partial(Address), Address],
  [c.pipe(c.int, min(1)), c.pipe(c.int, min(1))],
])('an override that matches nothing throws: %#', (whole, codec) => {
  expect(() => oneOf(whole, [codec, 1])).toThrow(
    `the override for ${codec.name} matches no part of the codec`,
  )
})

test.each(Object.entries({ json, yaml, form, env }))('an override keeps its digits under %s', (_, format) => {
  const Price = c.struct({ net: decimal })
  for (const net of ['2.10', '12345678901234567890.12']) {
    expect(oneOf(format(Price), [decimal, net])).toEqual({ net })
    expect(oneOf(format(c.struct({ Price })), [Price, { net }])).toEqual({ Price: { net } })
  }
})

test('an override keeps its text in JSON, wherever it stands', () => {
  const raw = '{ "a": 1.0 }'
  const Whole = json(
    c.tuple([rawJson, c.union([c.never, decimal]), c.intersection([c.struct({ rawJson }), c.struct({})])]),
  )
  expect(oneOf(Whole, [rawJson, raw], [decimal, '2.10'])).toEqual([raw, '2.10', { rawJson: raw }])
})

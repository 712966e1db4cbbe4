import * as c from '@unmarshal/core'
import { pattern } from '@unmarshal/refine'
import { decoded, loadModule, problems, typeErrorsOf } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { BIGINT, DATE_TIME, INT, NULL, STRING, UNKNOWN } from '../model.ts'
import { print } from './module.ts'

const struct = (fields, more) => ({
  kind: 'struct',
  fields: Object.entries(fields).map(([key, type]) => ({ key, type })),
  ...more,
})
const ref = (id, ...args) => ({ kind: 'reference', id, args })
const literal = (...values) => ({ kind: 'literal', values })
const array = (item) => ({ kind: 'array', item })
const union = (...members) => ({ kind: 'union', members })
const around = (kind, inner, more) => ({ kind, inner, ...more })
const check = (name, ...args) => ({ from: 'refine', name, args })

/** All that the tests print. The last test compiles it. */
const printed = []
const sourceOf = (types, options) => {
  const definitions = Array.isArray(types)
    ? types
    : Object.entries(types).map(([id, type]) => ({ id, name: id, type }))
  printed.push(print({ definitions, warnings: [] }, options))
  return printed.at(-1)
}

test('a module has its parts first, their comments, and only the imports that it needs', () => {
  const fields = [
    { key: 'order_id', type: around('checked', INT, { checks: [check('min', 1)] }), doc: 'Counts up.' },
    { key: 'note', type: around('optional', around('nullable', STRING)), deprecated: true },
    { key: 'extra', type: array({ kind: 'unknown', why: 'it has its own marshaller' }) },
    { key: 'buyer', type: ref('user') },
  ]
  const definitions = [
    { id: 'order', name: 'order', doc: 'An order.\n\nIt is final.', type: { kind: 'struct', fields } },
    { id: 'user', name: 'simple-user', type: struct({ id: BIGINT }, { others: 'reject' }) },
  ]
  expect(sourceOf(definitions, { camel: true })).toBe(`import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { min } from '@unmarshal/refine'

export const SimpleUser = c.struct({ id: c.bigint }, { unknownKeys: 'reject' })
export type SimpleUser = c.TypeOf<typeof SimpleUser>

/**
 * An order.
 *
 * It is final.
 */
export const Order = c.struct({
  /** Counts up. */
  orderId: at('order_id', c.pipe(c.int, min(1))),
  /** @deprecated */
  note: c.nullish(c.string),
  // it has its own marshaller
  extra: c.array(c.unknown),
  buyer: SimpleUser,
})
export type Order = c.TypeOf<typeof Order>
`)
})

test('a union is tagged by the field that tells all its members apart', () => {
  const member = (kind) => struct({ version: literal(1), 'the-kind': literal(kind) })
  const both = { kind: 'intersection', members: [struct({ id: INT }), member('c')] }
  const source = sourceOf(
    {
      Tagged: union(ref('A'), NULL, union(member('b'), both)),
      A: member('a'),
      Clashing: union(ref('A'), member('a')),
    },
    { camel: true },
  )
  expect(source).toContain("Tagged = c.nullable(c.taggedUnion('theKind', [")
  expect(source).toContain('Clashing = c.union([')
  expect(decoded(loadModule(source).Tagged, { version: 1, 'the-kind': 'c', id: 2 })).toEqual({
    version: 1,
    theKind: 'c',
    id: 2,
  })
})

test.each([false, true])('recursion gets its types, whatever lies on the way (camel: %s)', (camel) => {
  const self = ref('Node')
  const source = sourceOf(
    [
      {
        id: 'Node',
        name: 'Node',
        type: struct({
          made_at: ref('Date'),
          seen: around('zero', DATE_TIME),
          kids: around('orEmpty', array(around('nullable', self))),
          by_id: around('optional', { kind: 'record', key: INT, value: self }),
          by_side: around('optional', { kind: 'record', key: literal('l', 'r'), value: self }),
          pair: around('optional', { kind: 'tuple', items: [self, around('optional', INT)], rest: STRING }),
          page: around('optional', ref('Page', self)),
          count: around('zero', BIGINT, { value: 0n }),
          bytes: around(
            'default',
            { kind: 'leaf', from: 'values', name: 'base64' },
            { value: new Uint8Array() },
          ),
          text: around('optional', around('quoted', INT)),
          any: around('optional', UNKNOWN),
          open: around('optional', struct({ self }, { others: 'keep' })),
          more: around('optional', struct({ rest: INT }, { others: self })),
          sum: around('optional', ref('Sum')),
        }),
      },
      { id: 'Date', name: 'Date', type: DATE_TIME },
      {
        id: 'Page',
        name: 'Page',
        parameters: ['T'],
        type: struct({ items: array({ kind: 'parameter', name: 'T' }) }),
      },
      { id: 'Add', name: 'Add', type: struct({ op: literal('+'), of: array(ref('Sum')) }) },
      {
        id: 'Sum',
        name: 'Sum',
        type: union(ref('Add'), struct({ op: literal('node') }, { bases: ['Node'] })),
      },
    ],
    { camel },
  )
  expect(source).toContain('export const Node: c.Codec<Node, NodeWire>')
  const leaf = { made_at: '2024-05-31T09:30:00Z' }
  const input = { ...leaf, page: { items: [leaf] }, sum: { op: '+', of: [{ op: 'node', ...leaf }] } }
  const node = decoded(loadModule(source).Node, input)
  const value = {
    [camel ? 'madeAt' : 'made_at']: new Date(leaf.made_at),
    kids: [],
    count: 0n,
    bytes: new Uint8Array(),
  }
  expect(node).toEqual({
    ...value,
    page: { items: [value] },
    sum: { op: '+', of: [{ op: 'node', ...value }] },
  })
})

test('a recursive type that converts nothing has no wire type', () => {
  expect(sourceOf({ Tree: { kind: 'record', value: ref('Tree') } })).toContain(
    'export const Tree: c.Codec<Tree> = c.record(c.string, c.lazy(() => Tree))\nexport type Tree = { [key: string]: Tree }\n',
  )
})

test('bases are spread, and a later field replaces theirs', () => {
  const source = sourceOf({
    Cat: struct({ id: STRING }, { bases: ['Pet'] }),
    Pet: struct({ id: INT, name: STRING }),
  })
  expect(source).toContain('Cat = c.struct({ ...Pet.props, id: c.string })')
})

test('a chain of any length is put in order', () => {
  const definitions = Array.from({ length: 20_000 }, (_, n) => ({
    id: `${n}`,
    name: `T${n}`,
    type: n < 19_999 ? union(ref(`${n + 1}`), INT) : INT,
  }))
  expect(print({ definitions, warnings: [] })).not.toContain('lazy')
})

test('names never clash with each other, with imports or with what the code needs', () => {
  const names = [
    'pet',
    'Pet',
    'Pet2',
    'c',
    'at',
    'class',
    '2fa',
    '',
    '$',
    '用户𓑠',
    'ReturnType',
    'Money',
    'Object',
  ]
  const money = { kind: 'leaf', from: { module: './money.js' }, name: 'Money' }
  const source = print({
    definitions: names.map((name, id) => ({ id: `${id}`, name, type: money })),
    warnings: [],
  })
  expect(Object.keys(loadModule(source, { './money.js': { Money: c.int } })).sort()).toEqual(
    [
      'Pet',
      'Pet3',
      'Pet2',
      'C',
      'At',
      'Class',
      'Type2fa',
      'Type',
      'Type2',
      '用户',
      'ReturnType2',
      'Money',
      'Object',
    ].sort(),
  )
  expect(source).toContain("import { Money as Money2 } from './money.js'")
})

test('camel case leaves a key alone whose name would clash, or be no identifier', () => {
  const keys = { user_id: INT, userId: INT, 'a.b_c': INT, '+1': INT, 'Content-Type': INT, content_type: INT }
  const input = Object.fromEntries(Object.keys(keys).map((key) => [key, 1]))
  const value = decoded(loadModule(sourceOf({ A: struct(keys) }, { camel: true })).A, input)
  expect(Object.keys(value)).toEqual(['user_id', 'userId', 'a.b_c', '+1', 'contentType', 'content_type'])
})

const HOSTILE = [
  '*/ throw 1 /*',
  "'; throw 1; '",
  '\\',
  'a\nthrow 1',
  'a\u2028throw 1',
  '\u202e\x1b[2J\ud800',
  '@ts-expect-error',
  '__proto__',
  'constructor',
]

test('text from the input stays text', () => {
  const fields = HOSTILE.flatMap((text) => [
    { key: text, doc: text, type: around('default', literal(text), { value: text }) },
    { key: `why ${text}`, type: around('optional', { kind: 'unknown', why: text }) },
  ])
  const self = { key: 'self', type: around('optional', ref('A')) }
  const source = sourceOf([
    { id: 'A', name: 'A', doc: HOSTILE.join('\r'), type: { kind: 'struct', fields: [...fields, self] } },
  ])
  expect(source).toMatch(/^[\n -~]*$/)
  expect(Object.entries(decoded(loadModule(source).A, {}))).toEqual(HOSTILE.map((text) => [text, text]))
})

test.each([/^[a-z]+\d{2}$/u, /a\/b/i, /^p{L}_$/, /[\w-.]/, /(?<a>x)\k<a>/, /\1/, /a\u2028\n/])(
  'the pattern %s keeps its meaning',
  (re) => {
    const { A } = loadModule(sourceOf({ A: around('checked', STRING, { checks: [check('pattern', re)] }) }))
    expect(problems(A, '?')).toEqual(problems(c.pipe(c.string, pattern(re)), '?'))
  },
)

test('all of that compiles', () => {
  expect(printed.length).toBeGreaterThan(10)
  expect(typeErrorsOf(printed)).toEqual([])
  expect(typeErrorsOf(['export const a: number = ""'])).toHaveLength(1)
})

import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { decoded, failure, outcomeOf } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { decodeDocuments, yaml } from './index.ts'

const LONG = 'X'.repeat(1e5)
const codeOf = (result) => (c.isLeft(result) ? c.issues(result.left)[0].code : 'read')
const codesOf = (text, options) => Array.from(decodeDocuments(c.unknown, text, options), codeOf)

test.each([
  ['a string', `- &a ${LONG}`, '- *a'],
  ['a block', `- &a |\n  ${LONG}`, '- *a'],
  ['binary data', `- &a !!binary ${LONG}`, '- *a'],
  ['a number', `- &a 0.${'1'.repeat(1e5)}`, '- *a'],
  ['a string in a list', `- &a [${LONG}]`, '- *a'],
  ['a key in a mapping', `- &a {${LONG}: 1}`, '- *a'],
  ['a string used as a key', `- &a ${LONG}`, '- *a : 1'],
  ['a merged string', `- &a {k: ${LONG}}`, '- <<: *a'],
  ['a merged key', `- &a {${LONG}: 1}`, '- <<: *a'],
  ['a tag', `- &a !${LONG} x`, '- *a'],
  ['the prefix of a tag', `%TAG !e! tag:${LONG}\n---`, '- !e!a x'],
])('the size of %s counts at every use', (_, head, use) => {
  const text = (uses) => `${head}\n${`${use}\n`.repeat(uses)}`
  const Kept = yaml(c.unknown, { tags: 'keep' })
  expect([99, 101].map((uses) => codeOf(Kept.decode(text(uses))))).toEqual(['read', 'too_many_aliases'])
  expect(codesOf(text(101), { tags: 'keep' })).toEqual(['too_many_aliases'])
  expect(codesOf(text(101), { tags: 'keep', maxAliasValues: 200_000 })).toEqual(['read'])
})

test('the issue lies at the alias that passes the limit, and big integers count by their digits', () => {
  const text = (uses) => `- &a ${'9'.repeat(1000)}\n${'- *a\n'.repeat(uses)}`
  const Integers = yaml(c.array(c.bigint))
  expect(codeOf(Integers.decode(text(10_000)))).toBe('read')
  expect(c.issues(Integers.decode(text(10_001)).left)).toEqual([
    {
      code: 'too_many_aliases',
      message: 'aliases expand to more than 10000000 characters; raise maxAliasValues to allow more',
      params: { max: 1e7 },
      path: [10_001],
      line: 10_002,
      column: 3,
    },
  ])
})

test('a long document may repeat its own text four times', () => {
  const text = (uses) => `- &a ${LONG.repeat(40)}\n${'- *a\n'.repeat(uses)}`
  expect([4, 5].flatMap((uses) => codesOf(text(uses)))).toEqual(['read', 'too_many_aliases'])
})

test('aliases that the codec does not read cost nothing', () => {
  const text = `n: 1\nx:\n- &a ${LONG}\n${'- *a\n'.repeat(5000)}`
  expect(decoded(yaml(c.struct({ n: c.int })), text)).toEqual({ n: 1 })
})

test('merging empty mappings counts too', () => {
  const text = `- &a [${'{},'.repeat(1000)}]\n${'- <<: *a\n'.repeat(101)}`
  expect(codesOf(text)).toEqual(['too_many_aliases'])
})

test.each([
  ['values', `- &a [${'1,'.repeat(299)}]\n${'- *a\n'.repeat(300)}`, 11],
  ['characters', `- &a ${'x'.repeat(9000)}\n${'- *a\n'.repeat(1000)}`, 3],
])(
  'the documents of a text share a limit on %s, and small ones after it are still read',
  (unit, text, count) => {
    const results = [...decodeDocuments(c.unknown, `${`---\n${text}`.repeat(20)}---\n[&a 1, *a]`)]
    expect(results.map(codeOf)).toEqual([
      ...Array(count).fill('read'),
      ...Array(20 - count).fill('too_many_aliases'),
      'read',
    ])
    expect(outcomeOf(results[count]).issues[0].message).toMatch(new RegExp(`all documents so far .* ${unit}`))
  },
)

test('a long text of documents with ordinary anchors is read whole', () => {
  const defaults = Array.from({ length: 20 }, (_, index) => `  key${index}: value\n`).join('')
  const jobs = Array.from({ length: 12 }, (_, index) => `job${index}:\n  <<: *d\n`).join('')
  expect(new Set(codesOf(`---\ndefaults: &d\n${defaults}${jobs}`.repeat(5000)))).toEqual(new Set(['read']))
})

test('long keys are still compared by their text', () => {
  const Unique = yaml(c.unknown, { duplicateKeys: 'reject' })
  const texts = [`{&a ${LONG}a: 1, ${LONG}b: 2}`, `{${LONG}: 1, ${LONG}: 2}`, `{&a ${LONG}: 1, *a : 2}`]
  expect(texts.map((text) => codeOf(Unique.decode(text)))).toEqual(['read', 'duplicate_key', 'duplicate_key'])
})

test.each(['constructor', 'toString', '__proto__', 'length', 'map'])(
  '%s is a name like any other',
  (name) => {
    const Db = yaml(c.struct({ db: c.orEmpty(c.struct({ value: at([name], c.int) })) }))
    for (const text of ['db:', 'db: []', 'db: {}'])
      expect(failure(Db, text)).toMatchObject([{ code: 'missing', path: ['db', name], line: 1 }])
    const Any = yaml(c.unknown, { tags: {}, duplicateKeys: 'reject', version: '1.1' })
    const value = decoded(Any, `- &${name} {${name}: ${name}}\n- <<: *${name}`)
    expect(JSON.stringify(value)).toBe(`[{"${name}":"${name}"},{"${name}":"${name}"}]`)
    for (const text of [`*${name}`, `!${name} x`, `!!${name} x`, `!<${name}> x`, `!${name}!a x`])
      expect(failure(Any, text)).toMatchObject([{ code: 'syntax' }])
  },
)

test('finding the place of an issue does not trip over a mapping that was not read', () => {
  const Tag = yaml(c.struct({ tag: c.int }), { tags: 'keep' })
  expect(failure(Tag, '!T {[a]: 1}')).toMatchObject([{ code: 'invalid_type', path: ['tag'] }])
})

import * as c from '@unmarshal/core'
import { decoded, failure } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { json } from './index.ts'

const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels)
const Nest = c.lazy(() => c.array(Nest))
const Tree = c.lazy(() => c.struct({ a: c.optional(Tree) }))

test.each([
  ['read', Nest, nested],
  ['taken whole', c.unknown, nested],
  ['picked', Tree, (levels) => `${'{"a":'.repeat(levels - 1)}{}${'}'.repeat(levels - 1)}`],
  ['skipped', Tree, (levels) => `{"x":${nested(levels - 1)}}`],
])('depth, in a part that is %s', (_, codec, textOf) => {
  for (const maxDepth of [undefined, 3, 1100]) {
    const limit = maxDepth ?? 512
    expect(c.isRight(json(codec, { maxDepth }).decode(textOf(limit)))).toBe(true)
    expect(failure(json(codec, { maxDepth }), textOf(limit + 1))).toMatchObject([
      { code: 'too_deep', line: 1 },
    ])
  }
  expect(failure(json(codec), textOf(1e6))[0].code).toBe('too_deep')
})

test('digits', () => {
  const read = (digits, options) =>
    json(c.struct({ n: c.bigint }), options).decode(
      `{"skipped":${'1'.repeat(2000)},"n":-${'9'.repeat(digits)}}`,
    )
  expect(read(1000).right).toEqual({ n: 1n - 10n ** 1000n })
  expect(c.issues(read(1001).left)).toMatchObject([{ code: 'too_many_digits', path: ['n'] }])
  expect(
    [read(1001, { maxDigits: 1001 }), read(3, { maxDigits: 3 }), read(4, { maxDigits: 3 })].map(c.isRight),
  ).toEqual([true, true, false])
})

test('bytes', () => {
  expect(decoded(json(c.string, { maxBytes: 4 }), '"é"')).toBe('é')
  expect(failure(json(c.string, { maxBytes: 3 }), '"é"')[0].code).toBe('too_large')
  // Zeros that are never touched take no memory. At the limit they are refused for what they are, not for their size.
  expect(failure(json(c.unknown), new Uint8Array(512 * 2 ** 20))[0].code).toBe('encoding')
  expect(failure(json(c.unknown), new Uint8Array(512 * 2 ** 20 + 1))[0].message).toMatch(
    /larger than 512 MiB.*decodeStream/,
  )
  expect(() => json(c.int, { maxBytes: -1 })).toThrow('maxBytes must be')
})

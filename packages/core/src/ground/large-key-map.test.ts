import { LargeKeyMap } from '@unmarshal/core/extend'
import { expect, test } from 'vitest'

const long = (length, end = '') => 'x'.repeat(length) + end

const KEYS = [
  ...[0, 16_382, 16_383, 16_384, 32_765, 32_766, 32_767].flatMap((length) => [
    long(length),
    long(length, 'y'),
  ]),
  ...[1n, 2n ** 63n, 2n ** 64n, -(2n ** 64n), 2n ** 65n, 2n ** 70_000n],
  ...['n10000000000000000', (2n ** 70_000n).toString(16), 1, Number.NaN, undefined, {}],
]

test('LargeKeyMap compares and orders keys as a Map does', () => {
  const [ours, native] = [new LargeKeyMap(), new Map()]
  const answers = (map) => [map.size, KEYS.map((key) => [map.has(key), map.get(key)])]
  for (const [index, key] of [...KEYS.toReversed(), ...KEYS].entries()) {
    expect(answers(ours)).toEqual(answers(native))
    for (const map of [ours, native]) map.set(key, index)
  }
  for (const method of ['keys', 'values', 'entries'])
    expect([...ours[method]()]).toEqual([...native[method]()])
  expect([...new LargeKeyMap(native).entries()]).toEqual([...native])
})

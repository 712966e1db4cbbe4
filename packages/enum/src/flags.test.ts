import * as c from '@unmarshal/core'
import { decoded, encoded, failure } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { flags } from './index.ts'

enum Access {
  None = 0,
  ReadWrite = 3,
  Read = 1,
  Write = 2,
  Admin = 4,
  Pair = 48,
}
const codec = flags(Access)

test('single bits are written by name, and a combined member only where they have none', () => {
  expect([0, 5, 3, 49].map((bits) => encoded(codec, bits))).toEqual([
    [],
    ['Read', 'Admin'],
    ['Read', 'Write'],
    ['Read', 'Pair'],
  ])
  expect(decoded(codec, ['None', 'ReadWrite', 'Read'])).toBe(3)
  expect(failure(codec, ['Read', 'Rite'])[0].path).toEqual([1])
})

test('bits that no member covers are an error', () => {
  expect(() => codec.encode(9)).toThrow('no member covers the bits 0x8')
  for (const bits of [9, 16, -1, 1.5, 2 ** 32 + 1, '1']) expect(c.isLeft(c.tryEncode(codec, bits))).toBe(true)
  expect(() => flags({ Wide: 2 ** 32 })).toThrow('32-bit integer')
})

test.each([
  [(bit) => 1 << bit, -1],
  [(bit) => 2 ** bit, 0xffffffff],
])('all 32 bits, signed or not (%#)', (valueOfBit, all) => {
  const members = Object.fromEntries(Array.from({ length: 32 }, (_, bit) => [`B${bit}`, valueOfBit(bit)]))
  const wide = flags(members)
  expect([decoded(wide, ['B31']), decoded(wide, Object.keys(members))]).toEqual([members.B31, all])
  expect(encoded(wide, members.B31 | 1)).toEqual(['B0', 'B31'])
})

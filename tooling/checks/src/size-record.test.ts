import { expect, test } from 'vitest'
import { excessesOver, recordedSizes, withSizes } from './size-record.ts'

const SIZES = { Vite: { small: 10_000, large: 20_000 }, webpack: { small: 900, large: 21_000 } }

test('sizes that were written to the page are read back', () => {
  const page = withSizes('Before\n<!-- sizes -->\nold\n<!-- /sizes -->\nAfter', SIZES)
  expect(page).toMatch(/^Before\n.*\| small \| 10,000 \| 900 \|.*\nAfter$/s)
  expect(recordedSizes(page)).toEqual(SIZES)
})

test('a bundle may grow by 5%, and no more', () => {
  expect(excessesOver(SIZES, { Vite: { small: 10_500, large: 1 } })).toEqual([])
  expect(excessesOver(SIZES, { Vite: { small: 10_501 } })).toEqual([
    'small, in Vite: 10501 bytes, and the record is 10000',
  ])
})

test('a sample without a record fails', () => {
  expect(excessesOver(recordedSizes('no table'), SIZES)).toHaveLength(4)
})

import { expect, test } from 'vitest'
import { fuzz } from './fuzz.ts'
import { SEEDS } from './random.ts'

test('the reader agrees with JSON.parse on damaged payloads, wherever they are cut', async () => {
  const { valid, invalid, streamed } = await fuzz(0, SEEDS * 10)
  expect(Math.min(valid, invalid, streamed)).toBeGreaterThan(SEEDS * 2.5)
})

import { expect, test } from 'vitest'
import { fuzz } from './fuzz.ts'

test('the reader agrees with JSON.parse on damaged payloads, wherever they are cut', async () => {
  const { valid, invalid, streamed } = await fuzz(0, 6000)
  expect(Math.min(valid, invalid, streamed)).toBeGreaterThan(1500)
})

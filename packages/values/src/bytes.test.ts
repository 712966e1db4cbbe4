import { expect, onTestFinished, test, vi } from 'vitest'
import { hex } from './index.ts'

test('bytes are written where there is no TextDecoder', () => {
  vi.stubGlobal('TextDecoder', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(hex.encode(Uint8Array.of(0, 255))).toBe('00ff')
})

import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'

const ROUNDS = 7
const WARM_UP_MS = 300
// Browsers blur their clock by up to a millisecond, so a round repeats the call for at least this long.
const ROUND_MS = 15

/** Milliseconds for one call. */
export interface Times {
  readonly ours: number
  readonly parseBytes: number
  readonly parseString: number
  readonly bytes: number
}

const timeRound = (call: () => unknown): number => {
  const start = performance.now()
  let calls = 0
  // Reading the clock takes time too, so it is read only as the count doubles.
  for (let goal = 1; ; goal *= 2) {
    for (; calls < goal; calls++) call()
    const spent = performance.now() - start
    if (spent >= ROUND_MS) return spent / calls
  }
}

/** The contenders take turns, and the best round of each counts: other work on the machine only adds time. */
export const race = (codec: c.Codec<unknown, unknown>, text: string): Times => {
  const bytes = new TextEncoder().encode(text)
  const decoder = new TextDecoder()
  const string = decoder.decode(bytes)
  const reader = c.prepare(json(codec))
  const calls = [
    () => reader.decode(bytes),
    () => JSON.parse(decoder.decode(bytes)),
    () => JSON.parse(string),
  ]
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) calls.forEach(timeRound)
  const rounds = Array.from({ length: ROUNDS }, () => calls.map(timeRound))
  const [ours, parseBytes, parseString] = calls.map((_, index) =>
    Math.min(...rounds.map((round) => round[index])),
  )
  return { ours, parseBytes, parseString, bytes: bytes.length }
}

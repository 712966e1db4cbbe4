import { deepStrictEqual, ok } from 'node:assert'
import * as c from '@unmarshal/core'
import { decodeLines, decodeStream } from '@unmarshal/json'
import { damageText } from './damage.ts'
import { cutAtRandom, Item, isFatal, issuesIn, List, parseStrictly, recordsOf, Text } from './fuzz-cases.ts'
import { OTHER_WAYS } from './fuzz-framings.ts'
import { checkPlaces, checkScalars } from './fuzz-values.ts'
import { kernelEvents } from './kernel-log.ts'
import { type Outcome, outcomeOf } from './outcomes.ts'
import { Random } from './random.ts'
import { collect } from './text.ts'

/** How many cases there were of each sort. */
export interface Tally {
  valid: number
  invalid: number
  streamed: number
}

const checkDocument = (
  random: Random,
  bytes: Buffer,
  parsed: { value: unknown } | undefined,
): Outcome<unknown> => {
  const text = bytes.toString()
  const asString = parsed && random.oneIn(3)
  let actual: Outcome<unknown> = { issues: [] }
  const events = kernelEvents(() => {
    actual = outcomeOf(Text.decode(asString ? text : bytes))
  })
  const issues = issuesIn([actual])
  if (!parsed) ok(isFatal(issues[0]), 'took what JSON.parse refuses')
  else {
    const unplaced = issues.length
      ? { issues: issues.map(({ line: _line, column: _column, ...issue }) => issue) }
      : actual
    deepStrictEqual(unplaced, outcomeOf(List.decode(parsed.value)))
    ok(events.includes('document'), 'the kernel refused valid JSON')
  }
  return actual
}

/** The same bytes as a stream: cut at random with the kernel, and in one piece without it. */
const checkStream = async (
  random: Random,
  bytes: Buffer,
  whole: Outcome<unknown>,
  parsed: unknown,
): Promise<void> => {
  const actual = await collect(decodeStream(Item, cutAtRandom(random, bytes)))
  const before = c.configure({ jit: false })
  const plain = await collect(decodeStream(Item, [bytes])).finally(() => c.configure(before))
  deepStrictEqual(actual, plain)
  if (Array.isArray(parsed)) {
    deepStrictEqual(actual.length, parsed.length)
    deepStrictEqual(
      'value' in whole
        ? { value: actual.map((outcome) => 'value' in outcome && outcome.value) }
        : { issues: issuesIn(actual) },
      whole,
    )
  } else {
    const [last, [expected]] = [issuesIn(actual).at(-1), issuesIn([whole])]
    ok('issues' in (actual.at(-1) ?? {}), 'a stream ended without a Left')
    // A stream looks at its root first.
    if (expected.code === 'syntax' && last?.code !== 'invalid_type')
      deepStrictEqual({ ...last, path: [] }, expected)
  }
}

const checkLines = async (random: Random, records: string[]): Promise<void> => {
  const bytes = damageText(
    random,
    Buffer.from(
      `     \n${records.map((record) => record.replace(/[\r\n]/g, ' ')).join(random.pick(['\n', '\r\n']))}`,
    ),
  )
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line) => line.replace(/^\xef\xbb\xbf/, ''))
    .filter((line) => /[^ \t\r]/.test(line))
  // Damage at the very start may look like another encoding, or like HTML.
  if (!bytes.toString().startsWith('     \n') || /^\s*</.test(lines[0] ?? '')) return
  const expected = lines.map((line) => {
    const parsed = line.startsWith('\xef\xbb\xbf') ? undefined : parseStrictly(Buffer.from(line, 'latin1'))
    const outcome = parsed && outcomeOf(Item.decode(parsed.value))
    return outcome && 'value' in outcome ? outcome : 'Left'
  })
  const actual = await collect(decodeLines(Item, cutAtRandom(random, bytes)))
  deepStrictEqual(
    actual.map((outcome) => ('value' in outcome ? outcome : 'Left')),
    expected,
  )
}

/** Sets the reader against `JSON.parse` on damaged real payloads. A case is its seed alone, so a failure can be run again. */
export const fuzz = async (
  firstSeed: number,
  count: number,
  tally: Tally = { valid: 0, invalid: 0, streamed: 0 },
): Promise<Tally> => {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = new Random(seed)
    const records = recordsOf(random)
    const sound = Buffer.from(`[${records.join(random.pick([',', ', ', ' ,\n']))}]`)
    // The margin goes through every offset in a block of 64, and makes each text long enough for the kernel.
    const bytes = Buffer.concat([
      Buffer.alloc(512 + (seed % 64), ' '),
      random.oneIn(8) ? sound : damageText(random, sound),
    ])
    try {
      const parsed = parseStrictly(bytes)
      tally[parsed ? 'valid' : 'invalid']++
      const whole = checkDocument(random, bytes, parsed)
      random.pick([checkScalars, checkPlaces])(random)
      if (random.oneIn(3)) await random.pick(OTHER_WAYS)(random, records)
      if (!random.oneIn(3)) continue
      tally.streamed++
      await (random.oneIn(5) ? checkLines(random, records) : checkStream(random, bytes, whole, parsed?.value))
    } catch (cause) {
      throw new Error(
        `the case of seed ${seed} failed; run it with: npm run fuzz -- --seed ${seed} --cases 1`,
        { cause },
      )
    }
  }
  return tally
}

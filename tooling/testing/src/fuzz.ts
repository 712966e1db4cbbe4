import { deepStrictEqual, ok } from 'node:assert'
import { createRequire } from 'node:module'
import * as c from '@unmarshal/core'
import { decodeLines, decodeStream, json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { anyValue, damageText, writeLoosely } from './damage.ts'
import { type Outcome, outcomeOf } from './outcomes.ts'
import { Random } from './random.ts'
import { collect, parsedTexts } from './text.ts'

const definitions: { examples: object[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples')
const payloads = definitions.flatMap(({ examples }) => examples)
const parts = payloads
  .flatMap(Object.values)
  .filter((part) => part && typeof part === 'object' && JSON.stringify(part).length < 1500)

const maybe = c.optional(c.unknown)
const Item = c.struct({
  id: c.optional(c.union([c.number, c.string])),
  login: maybe,
  a: maybe,
  owner: at('owner.login', maybe),
  name: at('名前', maybe),
})
const List = c.array(Item)
const Text = json(List)

/** How many cases there were of each sort. */
export interface Tally {
  valid: number
  invalid: number
  streamed: number
}

const recordsOf = (random: Random): string[] => {
  // Now and then the text is longer than the kernel's window.
  const pool = random.oneIn(100) ? payloads : parts
  return Array.from({ length: 1 + random.below(pool === parts ? 3 : 12) }, () => {
    const style = random.below(6)
    if (style === 0)
      return writeLoosely(
        random,
        random.oneIn(2) ? anyValue(random, 3) : { a: anyValue(random, 3), 名前: anyValue(random) },
      )
    const text = JSON.stringify(random.pick(pool), null, style === 1 ? 2 : 0)
    return style === 2
      ? text.replaceAll('/', '\\/')
      : style === 3
        ? text.replaceAll('github', '日本é😀')
        : text
  })
}

const cutAtRandom = (random: Random, bytes: Buffer): Buffer[] => {
  const most = random.pick([4, 100, 700, 5000, 70_000])
  const chunks = []
  for (let start = 0, size = 0; start < bytes.length; start += size) {
    size = random.below(most + 1)
    chunks.push(bytes.subarray(start, start + size))
  }
  return chunks
}

const parseStrictly = (bytes: Buffer): { value: unknown } | undefined => {
  try {
    return { value: JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)) }
  } catch {
    return undefined
  }
}

const issuesIn = (outcomes: Outcome<unknown>[]): c.Issue[] =>
  outcomes.flatMap((outcome) => ('issues' in outcome ? outcome.issues : []))

const isFatal = (issue: c.Issue | undefined): boolean =>
  /^(syntax|encoding|empty|compressed)$/.test(issue?.code ?? '')

const checkDocument = (
  random: Random,
  bytes: Buffer,
  parsed: { value: unknown } | undefined,
): Outcome<unknown> => {
  const text = bytes.toString()
  const asString = parsed && random.oneIn(3)
  let actual: Outcome<unknown> = { issues: [] }
  const handedOver = parsedTexts(() => {
    actual = outcomeOf(Text.decode(asString ? text : bytes))
  })
  const issues = issuesIn([actual])
  if (!parsed) ok(isFatal(issues[0]), 'took what JSON.parse refuses')
  else {
    const unplaced = issues.length
      ? { issues: issues.map(({ line: _line, column: _column, ...issue }) => issue) }
      : actual
    deepStrictEqual(unplaced, outcomeOf(List.decode(parsed.value)))
    ok(!handedOver.includes(text) || (asString && text.includes('\ufffd')), 'the kernel refused valid JSON')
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
    // A document and a stream have a lexer each. A document looks at all its bytes first, and a stream at its root.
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

// What the kernel converts by itself: numbers, strings, the places of issues, and keys that come twice.
import { deepStrictEqual } from 'node:assert'
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { anyValue, writeLoosely } from './damage.ts'
import { kernelEvents } from './kernel-log.ts'
import { type Outcome, outcomeOf } from './outcomes.ts'
import type { Random } from './random.ts'

const MARGIN = ' '.repeat(512)

const digits = (random: Random, count: number): string =>
  Array.from({ length: count }, () => random.below(10)).join('')

/** The point between two neighbouring doubles, where rounding is hardest: exactly, or cut to some digits and moved by one. */
const halfway = (random: Random): string => {
  const odd = 2n ** 53n + 2n * BigInt(random.below(2 ** 26) * 2 ** 26 + random.below(2 ** 26)) + 1n
  const power = random.oneIn(2) ? random.below(16) - 4 : random.below(600) - 350
  const exact = String(power < 0 ? odd * 5n ** BigInt(-power) : odd * 2n ** BigInt(power))
  const kept = exact.slice(0, random.pick([17, 18, 19, 19, 19, 20, 800]))
  return `${BigInt(kept) + BigInt(random.below(3) - 1)}e${Math.min(power, 0) + exact.length - kept.length}`
}

const anyNumber = (random: Random): string => {
  const whole = (): string => digits(random, 1 + random.below(random.pick([3, 22]))).replace(/^0+(?=.)/, '')
  const fraction = (): string => `.${digits(random, 1 + random.below(random.pick([3, 19, 60])))}`
  const exponent = (): string =>
    `${random.pick(['e', 'E', 'e+', 'e-', 'E-00'])}${random.below(random.pick([25, 110, 400, 1e9]))}`
  const forms = [
    () => halfway(random),
    () => String((random.below(2 ** 30) / (1 + random.below(2 ** 30))) * 10 ** (random.below(180) - 90)),
    () => whole() + (random.oneIn(2) ? fraction() : '') + (random.oneIn(3) ? exponent() : ''),
    () => `0${fraction().replace('.', `.${'0'.repeat(random.below(6))}`)}`,
  ]
  return (random.oneIn(3) ? '-' : '') + random.pick(forms)()
}

const PIECES = [...'a /é😀', 'plain text of some length ', ...'"\\/bfnrt'].map((piece, index) =>
  index > 5 ? `\\${piece}` : piece,
)
const ESCAPES = ['0000', '0041', '0075', '005c', '007f', '0080', 'd83d\\ude00', 'd800', 'dc00', 'fffd'].map(
  (code) => `\\u${code}`,
)

const anyString = (random: Random): string =>
  `"${random.some(random.pick([2, 8, 80]), () => random.pick(random.oneIn(8) ? ESCAPES : PIECES)).join('')}"`

const Scalars = json(c.array(c.struct({ v: c.unknown })))

/** Each comes out as `JSON.parse` gives it, bit for bit. */
export const checkScalars = (random: Random): void => {
  const scalars = Array.from({ length: 12 }, () => (random.oneIn(4) ? anyString(random) : anyNumber(random)))
  const text = `${MARGIN}[${scalars.map((scalar) => `{"v":${scalar}${random.pick(['', ',"w":""'])}}`)}]`
  const expected = scalars.map((scalar) => ({ v: JSON.parse(scalar) }))
  const events = kernelEvents(() => deepStrictEqual(c.decodeOrThrow(Scalars, Buffer.from(text)), expected))
  deepStrictEqual(events, ['document'])
}

const Deep = c.array(
  c.struct({
    a: c.optional(c.record(c.string, c.union([c.array(c.number), c.struct({ id: c.optional(c.int) })]))),
    id: c.optional(c.int),
    '': c.optional(c.unknown),
  }),
)
const READERS = [json(Deep), json(Deep, { duplicateKeys: 'reject' })]

/** Issues have the same places, and repeated keys the same issue, as without the kernel. */
export const checkPlaces = (random: Random): void => {
  const member = (): string =>
    `${writeLoosely(random, random.pick(['a', 'id', '', 'x', 'é😀']))}:${writeLoosely(random, anyValue(random, 3))}`
  const filler = random.oneIn(30) ? `{"x":"${'é😀\\n'.repeat(random.below(5000))}"},\n`.repeat(3) : ''
  const text =
    `${MARGIN}[${filler}${random.some(4, () => `{${random.some(3, member)}}`).join(',\n')}${filler && ' '}]`.replace(
      /,\s*]$/,
      ']',
    )
  const reader = random.pick(READERS)
  const input = random.oneIn(2) ? text : Buffer.from(text)
  const read = (): [Outcome<unknown>, string] => {
    const result = reader.decode(input)
    return [outcomeOf(result), c.isLeft(result) ? c.formatErrors(result.left, { excerpts: true }) : '']
  }
  let actual: ReturnType<typeof read> | undefined
  const events = kernelEvents(() => {
    actual = read()
  })
  const before = c.configure({ jit: false })
  try {
    deepStrictEqual(actual, read())
  } finally {
    c.configure(before)
  }
  const [outcome] = actual
  if (!('issues' in outcome)) deepStrictEqual(events, ['document'])
  else deepStrictEqual(events.at(-1), outcome.issues[0].code === 'duplicate_key' ? 'repeat' : 'places')
}

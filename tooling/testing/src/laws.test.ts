import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import { damageText, damageValue, writeLoosely } from './damage.ts'
import { canGenerateCode, isCompiled, outcomeOf, withSettings } from './outcomes.ts'
import { Random } from './random.ts'
import { specimen } from './specimens.ts'
import { parsedTexts } from './text.ts'

const SEEDS = 600

const eachSpecimen = (check) => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = new Random(seed)
    const { codec, wire } = specimen(random)
    for (let round = 0; round < 8; round++)
      check(
        codec,
        round % 2 ? damageValue(random, wire()) : wire(),
        `seed ${seed}, round ${round}: ${codec.name}`,
        random,
        round % 2 === 0,
      )
  }
}

const plainly = (work) => withSettings({ jit: false }, work)

// `toStrictEqual` takes a key named "constructor" for the type.
const same = (actual, expected, label) => {
  expect(actual, label).toEqual(expected)
  expect(JSON.stringify(actual, replacer), label).toBe(JSON.stringify(expected, replacer))
}
const replacer = (_, value) =>
  typeof value === 'bigint' ? `${value}n` : value === undefined ? '(undefined)' : value

const unplaced = (outcome) =>
  outcome.issues
    ? { issues: outcome.issues.map(({ line: _line, column: _column, ...issue }) => issue) }
    : outcome

test('the compiler gives what the interpreter gives, and leaves its input alone', () => {
  const counts = { compiled: 0, left: 0 }
  eachSpecimen((codec, input, label, _, isValid) => {
    const before = JSON.stringify(input)
    const expected = plainly(() => outcomeOf(codec.decode(input)))
    same(outcomeOf(codec.decode(input)), expected, label)
    expect(JSON.stringify(input), label).toBe(before)
    if (isValid) expect(expected.issues, label).toBeUndefined()
    if (!expected.issues)
      same(
        codec.encode(expected.value),
        plainly(() => codec.encode(expected.value)),
        label,
      )
    if (isCompiled(codec)) counts.compiled++
    if (expected.issues) counts.left++
  })
  expect(counts.left).toBeGreaterThan(SEEDS)
  if (canGenerateCode) expect(counts.compiled).toBeGreaterThan(SEEDS * 5)
  else expect(counts.compiled).toBe(0)
})

test('what decodes passes `is`, and comes back the same from the wire, from JSON and from YAML', () => {
  eachSpecimen((codec, input, label) => {
    const { value, issues } = outcomeOf(codec.decode(input))
    if (issues || value === undefined) return
    expect(codec.is(value), label).toBe(true)
    for (const format of [codec, json(codec), yaml(codec)])
      expect(outcomeOf(format.decode(format.encode(value))), label).toEqual({ value })
  })
})

test('the kernel gives what JSON.parse and the codec give, also for damaged text', () => {
  const counts = { picked: 0, refused: 0 }
  eachSpecimen((codec, input, label, random) => {
    // The wrapper makes the text long enough for the kernel, and gives it something to skip.
    const reader = c.struct({ it: codec })
    const sound = Buffer.from(
      `{${' '.repeat(512 + random.below(64))}"it":${writeLoosely(random, input)},"skipped":${writeLoosely(random, input)}}`,
    )
    const bytes = random.oneIn(3)
      ? Buffer.concat([sound.subarray(0, 512), damageText(random, sound.subarray(512))])
      : sound
    let actual = {}
    const parsed = parsedTexts(() => {
      actual = outcomeOf(json(reader).decode(bytes))
    })
    same(
      actual,
      plainly(() => outcomeOf(json(reader).decode(bytes))),
      label,
    )
    let expected = null
    try {
      expected = outcomeOf(reader.decode(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))))
    } catch {
      counts.refused++
      expect(actual.issues?.[0].code, label).toMatch(/^(syntax|encoding)$/)
      return
    }
    if (!expected.issues?.some((issue) => issue.code === 'unsafe_integer'))
      same(unplaced(actual), expected, label)
    if (!parsed.includes(bytes.toString())) counts.picked++
  })
  expect(counts.picked).toBeGreaterThan(SEEDS * 4)
  expect(counts.refused).toBeGreaterThan(SEEDS)
})

import { inspect, isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import * as c from '@unmarshal/core'
import { decodePartial, json } from '@unmarshal/json'
import { check, minLength, pattern } from '@unmarshal/refine'
import { yaml } from '@unmarshal/yaml'
import { formatValidationErrors } from 'io-ts-reporters'
import { expect, test } from 'vitest'
import { damageDecoded, damageText, damageValue, TEXTS, writeLoosely, wrongSorts } from './damage.ts'
import { kernelEvents } from './kernel-log.ts'
import { canGenerateCode, isCompiled, outcomeOf, withSettings } from './outcomes.ts'
import { Random, SEEDS } from './random.ts'
import { isKeptOf, objectsIn } from './same-value.ts'
import { specimen } from './specimens/specimen.ts'
import { cutEvery } from './text.ts'

/** Calls `check` with random codecs, each on sound and on damaged inputs. What it throws is given the seed. */
const eachCase = (check, rounds = 8) => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = new Random(seed)
    const sample = specimen(random)
    for (let round = 0; round < rounds; round++) {
      const isValid = round % 2 === 0
      const input = isValid ? sample.wire() : damageValue(random, sample.wire())
      try {
        check({ ...sample, input, isValid, random })
      } catch (error) {
        error.message = `seed ${seed}, ${sample.codec.name}, on ${print(input)}: ${error.message}`
        throw error
      }
    }
  }
}

/** The same, with the value of each input that decodes. */
const eachValue = (check, rounds) =>
  eachCase((given) => {
    const { value, issues } = outcomeOf(given.codec.decode(given.input))
    if (!issues && value !== undefined) check({ ...given, value })
  }, rounds)

const print = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true })

const plainly = (work) => withSettings({ jit: false }, work)

// It tells classes, and keys that hold `undefined`. `toStrictEqual` would take a key named "constructor" for the class.
const same = (actual, expected) => {
  if (!isDeepStrictEqual(actual, expected)) expect.fail(`expected ${print(expected)}, got ${print(actual)}`)
}

// The same, and with the keys in the same order.
const identical = (actual, expected) => {
  same(actual, expected)
  expect(JSON.stringify(actual, replacer)).toBe(JSON.stringify(expected, replacer))
}
const replacer = (_, value) =>
  typeof value === 'bigint' ? `${value}n` : value === undefined ? '(undefined)' : value

const unplaced = (outcome) =>
  outcome.issues
    ? { issues: outcome.issues.map(({ line: _line, column: _column, ...issue }) => issue) }
    : outcome

test('the compiler gives what the interpreter gives, and leaves its input alone', () => {
  const counts = { compiled: 0, left: 0 }
  eachCase(({ codec, input, isValid, mayRefuseOwn }) => {
    const before = JSON.stringify(input, replacer)
    const expected = plainly(() => outcomeOf(codec.decode(input)))
    identical(outcomeOf(codec.decode(input)), expected)
    expect(JSON.stringify(input, replacer)).toBe(before)
    if (isValid) expect(expected.issues).toBeUndefined()
    const written = () =>
      mayRefuseOwn ? outcomeOf(c.tryEncode(codec, expected.value)) : codec.encode(expected.value)
    if (!expected.issues) identical(written(), plainly(written))
    if (isCompiled(codec)) counts.compiled++
    if (expected.issues) counts.left++
  })
  expect(counts.left).toBeGreaterThan(SEEDS)
  if (canGenerateCode) expect(counts.compiled).toBeGreaterThan(SEEDS * 5)
  else expect(counts.compiled).toBe(0)
})

test('a decode leaves nothing behind: no issue for the next, and no object that two places or two results share', () => {
  eachValue(({ codec, input, value }) => {
    expect(c.issues(c.int.decode('next').left)).toHaveLength(1)
    const given = new Set(objectsIn(input))
    // fp-ts has one `none` for all.
    const made = objectsIn([value, codec.decode(input).right]).filter(
      (it) => !given.has(it) && it._tag !== 'None',
    )
    expect(new Set(made).size).toBe(made.length)
  }, 4)
})

test('what decodes passes `is`, and comes back the same from the wire, from JSON and from YAML, or else tryEncode says so', () => {
  let refused = 0
  eachValue(({ codec, value, mayRefuseOwn }) => {
    if (mayRefuseOwn && c.isLeft(c.tryEncode(codec, value))) {
      refused++
      // Then `encode` must throw too, unless what it writes can be decoded.
      let wire = null
      try {
        wire = codec.encode(value)
      } catch (error) {
        return expect(error.message).toMatch('cannot encode')
      }
      return expect(outcomeOf(codec.decode(wire)).issues).toBeUndefined()
    }
    expect(codec.is(value)).toBe(true)
    same(outcomeOf(c.tryEncode(codec, value)), { value: codec.encode(value) })
    for (const format of [codec, json(codec), yaml(codec)])
      same(outcomeOf(format.decode(format.encode(value))), { value })
  })
  expect(refused).toBeGreaterThan(SEEDS / 10)
})

test('nothing is lost on the way in: every field of a struct that is there on the wire is in its value', () => {
  eachValue(({ codec, input, value }) => {
    for (const [name, field] of Object.entries(codec.props ?? {}))
      if (field.decode && Object.hasOwn(input, name) && Array.isArray(field.decode(input[name]).right))
        expect(Object.keys(value)).toContain(name)
  }, 2)
})

test('a damaged value is refused by `is` and by `tryEncode`, or else comes back', () => {
  const counts = { refusedByIs: 0, unwritable: 0, written: 0 }
  eachValue(({ codec, value, random, mayRefuse, mayRefuseOwn }) => {
    const damaged = damageDecoded(random, value)
    const isTaken = codec.is(damaged)
    for (const format of [codec, random.pick([json, json, yaml])(codec)]) {
      const result = c.tryEncode(format, damaged)
      const label = `${format.name.slice(0, 4)}… on ${print(damaged)}`
      if (c.isRight(result)) {
        const back = format.decode(result.right)
        expect(isTaken && c.isRight(back) && isKeptOf(back.right, damaged), label).toBe(true)
      } else if (format === codec && !mayRefuse && !mayRefuseOwn) expect(isTaken, label).toBe(false)
      counts[c.isRight(result) ? 'written' : isTaken ? 'unwritable' : 'refusedByIs']++
    }
  })
  expect(counts.refusedByIs).toBeGreaterThan(SEEDS * 3)
  expect(counts.written).toBeGreaterThan(SEEDS)
  expect(counts.unwritable).toBeGreaterThan(SEEDS / 10)
})

test('an object of the wrong sort is never read as empty', () => {
  let refused = 0
  eachCase(({ codec }) => {
    // A fallback takes anything, and `unknown` gives it as it is.
    if (c.isRight(codec.decode(Symbol('anything')))) return
    for (const input of wrongSorts()) expect(c.isLeft(codec.decode(input)), print(input)).toBe(true)
    refused++
  }, 1)
  expect(refused).toBeGreaterThan(SEEDS / 2)
})

test('each issue lies in the input, survives JSON without that input, and gets its line from io-ts-reporters', () => {
  eachCase(({ codec, input }) => {
    const { left } = c.struct({ it: codec }).decode({ it: input, unread: 'a secret' })
    if (!left) return
    for (const { path, code } of c.issues(left)) {
      const found = path.slice(1).reduce((value, key) => value?.[key], input)
      if (code !== 'missing') expect(found, print(path)).toBeDefined()
    }
    expect(JSON.stringify(left)).toBe(JSON.stringify(c.issues(left)))
    // The reporter itself cannot tell the key '' from none, or print a bigint.
    if (c.issues(left).some(({ path }) => path.includes(''))) return
    expect(formatValidationErrors(left.map((error) => ({ ...error, value: 0 })))).toHaveLength(left.length)
  }, 4)
})

test('in JSON and YAML, a large integer is exact under bigint and rounded under number', () => {
  let large = 0
  eachCase(({ codec, input, isValid, random }) => {
    const text = writeLoosely(random, input)
    if (!isValid || !/\d{16}/.test(text)) return
    large++
    const expected = outcomeOf(codec.decode(input))
    same(outcomeOf(json(codec).decode(text)), expected)
    same(outcomeOf(json(codec).decode(text.padEnd(600))), expected)
    same(outcomeOf(yaml(codec).decode(json(c.unknown).encode(input))), expected)
  })
  expect(large).toBeGreaterThan(SEEDS / 10)
})

test('the kernel gives what JSON.parse and the codec give, also for damaged text', () => {
  const counts = { picked: 0, refused: 0 }
  eachCase(({ codec, input, random }) => {
    // The wrapper makes the text long enough for the kernel, and gives it something to skip.
    const reader = c.struct({ it: codec })
    const sound = Buffer.from(
      `{${' '.repeat(512 + random.below(64))}"it":${writeLoosely(random, input)},"skipped":${writeLoosely(random, input)}}`,
    )
    const bytes = random.oneIn(3)
      ? Buffer.concat([sound.subarray(0, 512), damageText(random, sound.subarray(512))])
      : sound
    let actual = {}
    const events = kernelEvents(() => {
      actual = outcomeOf(json(reader).decode(bytes))
    })
    identical(
      actual,
      plainly(() => outcomeOf(json(reader).decode(bytes))),
    )
    let expected = null
    try {
      expected = outcomeOf(reader.decode(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))))
    } catch {
      counts.refused++
      expect(actual.issues?.[0].code).toMatch(/^(syntax|encoding)$/)
      return
    }
    // `JSON.parse` rounds large integers. The test before this one is about those.
    if (!/\d{16}/.test(bytes) && !expected.issues?.some((issue) => issue.code === 'unsafe_integer'))
      identical(unplaced(actual), expected)
    if (events.includes('document')) counts.picked++
  })
  expect(counts.picked).toBeGreaterThan(SEEDS * 4)
  expect(counts.refused).toBeGreaterThan(SEEDS)
})

test('a value is what it is in any realm', () => {
  const OtherDate = runInNewContext('Date')
  let dates = 0
  const moved = (value) => {
    if (value instanceof Date) return new OtherDate(++dates && value.getTime())
    if (Array.isArray(value)) return value.map(moved)
    if (value?.constructor !== Object) return value
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, moved(item)]))
  }
  eachValue(
    ({ codec, value }) =>
      same(outcomeOf(c.tryEncode(codec, moved(value))).value, outcomeOf(c.tryEncode(codec, value)).value),
    1,
  )
  expect(dates).toBeGreaterThan(SEEDS / 20)
})

test('stacked checks report what each would report alone, whatever their wording', () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = new Random(seed)
    const steps = random.some(4, () => {
      const wording = random.pick([undefined, 'weak'])
      return random.pick([
        minLength(8, wording),
        pattern(/\d/, wording),
        check((text) => text < 'a', wording),
      ])
    })
    const text = random.pick(TEXTS)
    const issuesOf = (...some) => outcomeOf(c.pipe(c.string, ...some).decode(text)).issues ?? []
    expect(issuesOf(...steps), `seed ${seed}`).toEqual(steps.flatMap((step) => issuesOf(step)))
  }
})

test('however a text is cut, decodePartial ends as json does, and changes nothing that it has handed out', async () => {
  const cases = []
  eachCase(({ codec, input, random }) => {
    if (input !== undefined) cases.push([codec, json(c.unknown).encode(input), 1 + random.below(12)])
  }, 4)
  let views = 0
  for (const [codec, text, size] of cases) {
    const whole = outcomeOf(json(codec).decode(text))
    const [outcomes, printed] = [[], []]
    for await (const result of decodePartial(codec, cutEvery(size, text)))
      printed.push(print(outcomes[outcomes.push(outcomeOf(result)) - 1]))
    expect(outcomes.map(print)).toEqual(printed)
    const last = outcomes.pop()
    const label = `${codec.name} on ${text}, cut every ${size}`
    if (whole.issues) expect(Object.keys(last), label).toEqual(['issues'])
    else expect(print(last), label).toBe(print({ value: { complete: true, value: whole.value } }))
    views += outcomes.length
  }
  expect(views).toBeGreaterThan(cases.length * 2)
})

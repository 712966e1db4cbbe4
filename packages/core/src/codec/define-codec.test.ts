import { decoded, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { defineCodec, descriptionOf, FAILED } from '../extend.ts'
import * as c from '../index.ts'

const int = descriptionOf(c.int)

const plain = {
  name: 'OrZero',
  encode: (value) => value,
  decode(input, run) {
    const value = run.decode(int, input)
    return value === FAILED ? 0 : value
  },
}
const compileDecode = (emit, input) => {
  const value = emit.decode(int, input)
  return `(${value} === FAILED ? 0 : ${value})`
}

test.each([plain, { ...plain, compileDecode }])(
  'the issues that a kind recovered from are gone (%#)',
  (definition) => {
    const OrZero = defineCodec(definition)
    expect(decoded(OrZero, 'x')).toBe(0)
    expect(problems(c.string, 1)).toEqual(['$: expected a string, got 1'])
    expect(problems(c.tuple([c.null, OrZero, c.null]), [1, 'x', 2])).toEqual([
      '$[0]: expected null, got 1',
      '$[2]: expected null, got 2',
    ])
  },
)

test('an exception that a kind caught harms no later decode', () => {
  const throwing = descriptionOf(
    c.array(c.pipe(c.int, c.map({ is: c.int.is, decode: (n) => n.no(), encode: Number }))),
  )
  const Catching = defineCodec({
    ...plain,
    decode(input, run) {
      try {
        return run.decode(throwing, input)
      } catch {
        return 0
      }
    },
  })
  expect(c.decodeOrThrow(Catching, [1])).toBe(0)
  expect(c.formatErrors(c.string.decode(1).left)).toBe('$: expected a string, got 1')
})

test('hooks may use `this`, and a kind with `choices` and `is` serves as a tag', () => {
  const On = defineCodec({
    name: 'on',
    choices: { inputs: ['on'] },
    is(value) {
      return value === this.name
    },
    decode(input, run) {
      return this.is(input) ? input : run.mismatch(this.expected, input)
    },
    encode: (value) => value,
  })
  const Switch = c.taggedUnion('state', [c.struct({ state: On })])
  expect([decoded(Switch, { state: 'on' }), Switch.is({ state: 'on' })]).toEqual([{ state: 'on' }, true])
})

import { check, checkFields, minLength, pattern, trim } from '@unmarshal/refine'
import { decoded, encoded, failure, refusal, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { addRule } from '../../extend.ts'
import * as c from '../../index.ts'

test('two checks with one wording are two issues', () => {
  const Password = c.pipe(c.string, minLength(8, 'weak'), pattern(/\d/, 'weak'))
  expect(failure(Password, 'a').map((issue) => issue.code)).toEqual(['min_length', 'pattern'])
  const never = () => check(() => false)
  expect(failure(c.pipe(c.string, never(), never()), 'a')).toHaveLength(2)
})

test('a rule and a mapping may use `this`', () => {
  class Rounded {
    name = 'rounded'
    step = 10
    normalize(value) {
      return Math.round(value / this.step) * this.step
    }
  }
  class Small {
    name = 'small'
    fields = ['n']
    most = 20
    test({ n }) {
      return n <= this.most
    }
  }
  const Form = c.pipe(c.struct({ n: c.pipe(c.int, addRule(new Rounded())) }), addRule(new Small()))
  for (const codec of [Form, c.partial(Form), c.extend(Form, { n: Form.props.n })]) {
    expect([decoded(codec, { n: 12 }), encoded(codec, { n: 12 })]).toEqual([{ n: 10 }, { n: 10 }])
    expect(failure(codec, { n: 26 })).toHaveLength(1)
  }
  const scaled = {
    by: 2,
    is: c.int.is,
    decode(n) {
      return n * this.by
    },
    encode(n) {
      return n / this.by
    },
  }
  expect(roundTripped(c.pipe(c.int, c.map(scaled)), 2)).toBe(4)
})

test('a callback that gives a promise throws, and names checkAsync', () => {
  const no = async () => false
  for (const [codec, input] of [
    [c.pipe(c.int, check(no)), 1],
    [
      c.pipe(
        c.int,
        check(() => false),
        check(no),
      ),
      1,
    ],
    [c.pipe(c.struct({ a: c.int }), checkFields(['a'], no)), { a: 1 }],
    [c.pipe(c.array(c.int), c.filter(no)), [1]],
    [c.pipe(c.int, c.tryMap({ is: c.int.is, decode: no, encode: no })), 1],
  ])
    for (let use = 0; use < 3; use++) expect(() => codec.decode(input)).toThrow('checkAsync')
})

test('every filter holds on encode', () => {
  const Digits = c.pipe(
    c.array(c.int),
    c.filter((n) => n > 0),
    c.filter((n) => n < 10),
  )
  expect([[-1], [10], [5]].map((list) => [Digits.is(list), c.isRight(c.tryEncode(Digits, list))])).toEqual([
    [false, false],
    [false, false],
    [true, true],
  ])
})

test('what a normaliser or a filter has put outside an earlier check is not written', () => {
  const Name = c.pipe(c.string, minLength(3), trim())
  expect(refusal(Name, decoded(Name, ' a '))).toBe(
    'cannot encode: the normalised value would not be read back (expected at least 3 characters, got 1)',
  )
  const Pair = c.pipe(
    c.array(c.int),
    minLength(2),
    c.filter((n) => n > 0),
  )
  expect(refusal(Pair, decoded(Pair, [1, -1]))).toMatch('the filtered value would not be read back')
  expect([encoded(Name, ' abc '), encoded(Pair, [1, 2])]).toEqual(['abc', [1, 2]])
})

import { json } from '@unmarshal/json'
import { toJsonSchema } from '@unmarshal/json-schema'
import { min, minLength, trim } from '@unmarshal/refine'
import { decoded, problems, refusal } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const Size = c.pipe(
  c.string,
  minLength(1),
  c.transform((text) => text.length),
)
const Half = c.pipe(
  c.int,
  c.tryTransform((n) => (n % 2 ? c.left('it is odd') : c.right(n / 2))),
)

test('a one-way step decodes, and later checks see its result', () => {
  expect(decoded(c.struct({ size: Size, half: Half }), { size: 'abc', half: 4 })).toEqual({
    size: 3,
    half: 2,
  })
  expect(problems(c.tuple([Half, c.pipe(Size, min(2))]), [3, 'a'])).toEqual([
    '$[0]: it is odd',
    '$[1]: expected at least 2, got 1',
  ])
  expect(decoded(json(c.pipe(c.bigint, c.transform(String))), '9007199254740993')).toBe('9007199254740993')
})

test('it has no way back, and says why', () => {
  expect(refusal(c.struct({ size: Size }), { size: 3 })).toMatch('transform goes only one way')
  expect(c.formatErrors(c.tryEncode(Half, 1).left)).toMatch('tryTransform goes only one way')
  expect(() => Size.is(3)).toThrow('use map for both ways')
})

test('what decodes by looking at the decoded side still does', () => {
  const Both = c.intersection([
    c.struct({ a: c.string, size: Size }),
    c.struct({ a: c.pipe(c.string, trim()) }),
  ])
  expect(decoded(Both, { a: ' a ', size: 'ab' })).toEqual({ a: 'a', size: 2 })
  expect(decoded(c.struct({ size: c.withDefault(Size, 0) }), {})).toEqual({ size: 0 })
})

test('its wire side has a JSON Schema', () => {
  const schemaOf = (codec, side) => toJsonSchema(codec, { target: 'openapi-3.0', side })
  expect(schemaOf(c.withDefault(Size, 0))).toEqual({ type: 'string', minLength: 1 })
  expect(schemaOf(Half).type).toBe('integer')
  expect(() => schemaOf(Size, 'decoded')).toThrow('the result of transform')
})

test('a function that gives no Either is named', () => {
  expect(() => c.pipe(c.int, c.tryTransform(String)).decode(1)).toThrow('right(value) or left(message)')
})

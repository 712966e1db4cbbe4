import * as c from '@unmarshal/core'
import { toJsonSchema } from '@unmarshal/json-schema'
import { failure } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { pattern } from './index.ts'

const codecOf = (expression) => c.pipe(c.string, pattern(expression))
const patternOf = (expression) => toJsonSchema(codecOf(expression)).pattern as string

const textsUpTo = (length) =>
  length
    ? ['', ...textsUpTo(length - 1).flatMap((text) => ['a', '@', '😀'].map((char) => char + text))]
    : ['']
const TEXTS: string[] = [...textsUpTo(5), 'é', '\n', '\ud800', 'a\udc00']

/** Returns the texts on which the schema's pattern and the expression disagree. */
const disagreements = (expression) => {
  const inSchema = new RegExp(patternOf(expression), 'u')
  return TEXTS.filter((text) => inSchema.test(text) !== expression.test(text))
}

test.each([/^[^\u0080-\uffff]*$/, /^.{2}$/, /^.{2}$/u, /^[\u0080-\uffff]+$/, /^\S\S$/, /^[\ud800-\udbff].$/])(
  'pattern accepts what %s.test does',
  (expression) => {
    const codec = codecOf(expression)
    expect(TEXTS.map((text) => c.isRight(codec.decode(text)))).toEqual(
      TEXTS.map((text) => expression.test(text)),
    )
  },
)

test.each([
  /^[a-z]{2,40}$/,
  /^.{2}$/u,
  /^[^@\s]+@[^@\s]+$/,
  /^\S+(?: \S+)*$/,
  /^\S.*$/,
  /^[^a]/,
  /[^\w\s]/,
  /^(?!.*aa)(?=.*@).+$/,
  /(?=.*a)(?=.*@)/,
  /^(["a]).*\1$/,
])('the schema has the source of %s, which the u flag does not change', (expression) => {
  expect([patternOf(expression), disagreements(expression)]).toEqual([expression.source, []])
})

test.each([
  /^[^\u0080-\uffff]*$/,
  /^[\u0080-\uffff]+$/,
  /^.$/,
  /^.{2}$/,
  /^[^@]{1,3}@/,
  /^(?=.*a).{8,}$/,
  /.{3}/,
])('the schema has a pattern that is equivalent to %s', (expression) => {
  expect(patternOf(expression)).not.toBe(expression.source)
  expect(disagreements(expression)).toEqual([])
})

test('the schema accepts all that the expression does, and differs only on astral characters', () => {
  const terms = String.raw`a . .? .* .+ .{2} .{2,} .{0,9} [^a]+ [^\u0080-\uffff] [\u0080-\uffff]* \B \b (?=.*a) (?!.a) (?<=.) (?:.|a)+ (?:@.*)* (.)\1`
  const parts = terms.split(' ')
  const sources = parts.flatMap((first) => parts.flatMap((second) => [first + second, `${first}.*${second}`]))
  const expressions = sources.flatMap((source) => [new RegExp(source), new RegExp(`^${source}$`)])
  let exact = 0
  for (const expression of expressions) {
    const texts = disagreements(expression)
    const isLoose =
      patternOf(expression).startsWith(`${expression.source}|`) || expression.source.includes('9')
    const unexpected = texts.filter((text) => !isLoose || !text.includes('😀') || expression.test(text))
    expect([expression, unexpected]).toEqual([expression, []])
    if (!isLoose) exact++
  }
  expect(exact).toBeGreaterThan(400)
})

test('a string that is too long for the expression is a Left', () => {
  const Slug = c.pipe(c.string, pattern(/^([a-z]|-)+$/))
  expect(c.isRight(Slug.decode('a'.repeat(100_000)))).toBe(true)
  expect(failure(Slug, 'a'.repeat(8_000_000))).toMatchObject([
    { code: 'pattern', message: expect.stringContaining('too long for this expression') },
  ])
})

import { expect, test } from 'vitest'
import { JOBS } from './worker/jobs.ts'

test.each([
  ['[1,]', /remove it, or use the unmarshal command with --relaxed$/],
  ['// a\n1', /remove it, or use the unmarshal command with --relaxed$/],
  ['[NaN]', /a string, or use the unmarshal command with --relaxed$/],
  ['{}\n{}', /the unmarshal command, which reads JSON Lines$/],
  ['```json\n{}\n```', /take the text out of it$/],
])('the advice on %j can be followed from the page', (text, advice) => {
  expect(JOBS.outline(text).issues[0].message).toMatch(advice)
})

test('so can that on an integer that an edit made too large', () => {
  const recipe = { sample: '{"a":1}', settings: { name: 'A', picks: [], camel: false } }
  expect(JOBS.decode(recipe, '{"a":9007199254740993}').issues[0].message).toMatch(/rebuild from this text/)
})

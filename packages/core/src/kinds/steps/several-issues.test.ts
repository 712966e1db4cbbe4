import * as c from '@unmarshal/core'
import { addRule } from '@unmarshal/core/extend'
import { failure, withSettings } from '@unmarshal/testing'
import { expect, test } from 'vitest'

const failingWith = (issues) => c.pipe(c.array(c.int), addRule({ name: 'never', test: () => false, issues }))

test("a rule's issues are read until maxIssues is reached", () => {
  const Endless = failingWith(function* () {
    for (let index = 0; ; index++) yield { code: 'bad', message: 'bad', path: [index] }
  })
  withSettings({ maxIssues: 3 }, () => {
    expect(failure(Endless, []).map(({ path }) => path)).toEqual([[0], [1], [2]])
  })
})

test('a rule that fails and lists no issue is still reported', () => {
  const Silent = failingWith(() => [])
  expect(failure(Silent, [])).toMatchObject([{ code: 'check', message: 'failed never' }])
})

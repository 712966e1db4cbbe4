import { runInNewContext } from 'node:vm'
import { at } from '@unmarshal/path'
import { decoded, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const Page = c.struct({ size: c.withDefault(c.int, 20) })
const FORM = 'read it with form(), from @unmarshal/form'

test.each([
  [new URLSearchParams('size=50'), `a URLSearchParams; ${FORM}`],
  [new FormData(), `a FormData; ${FORM}`],
  [new Map([['size', 50]]), 'a Map'],
  [runInNewContext('new Set([1])'), 'a Set'],
  [new Headers({ size: '50' }), 'a Headers'],
  [Buffer.from('{}'), 'a Uint8Array'],
  [new ArrayBuffer(1), 'an ArrayBuffer'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [Promise.resolve({ size: 50 }), 'a Promise; await it first'],
  [new Response('{}'), 'a Response; read its body first'],
  [[].values(), 'an Array Iterator'],
])('a struct, a parent on a path and a record refuse %o', (input, got) => {
  expect(problems(Page, input)).toEqual([`$: expected an object, got ${got}`])
  expect(problems(c.struct({ size: at('query.size', c.optional(c.int)) }), { query: input })).toEqual([
    `$.query: expected an object, got ${got}`,
  ])
  expect(problems(c.record(c.string, c.int), input)).toEqual([`$: expected a plain object, got ${got}`])
})

test('an object that does have fields is read, whatever its class', () => {
  class Query {
    get size() {
      return 50
    }
  }
  const bare = Object.assign(Object.create(null), { size: 50 })
  for (const input of [new Query(), bare, runInNewContext('({ size: 50 })'), new Blob(['x'.repeat(50)])])
    expect(decoded(Page, input)).toEqual({ size: 50 })
  expect(decoded(c.struct({ host: c.string }), new URL('https://example.org/'))).toEqual({
    host: 'example.org',
  })
  expect(decoded(c.struct({ code: c.optional(c.string) }), new Error('no code'))).toEqual({})
})

test("a collection's method is no field", () => {
  const Query = c.struct({ sort: c.pipe(c.string, c.fallback('up')), keys: c.optional(c.unknown) })
  expect(problems(Query, new URLSearchParams('sort=down'))).toEqual([
    `$: expected an object, got a URLSearchParams; ${FORM}`,
  ])
  expect(problems(Query, new Map())).toEqual(['$: expected an object, got a Map'])
})

test('a first field that reads does not make an object of what is none', () => {
  const whole = { sources: [{ path: [], description: c.descriptionOf(c.string) }] }
  expect(problems(c.struct({ whole }), 'text')).toEqual(['$: expected an object, got "text"'])
  expect(problems(c.struct({ size: c.int }), new Set([1]))).toEqual(['$: expected an object, got a Set'])
  expect(problems(c.struct({ id: c.int }), Object.assign([], { id: 1 }))).toEqual([
    '$: expected an object, got an array',
  ])
})

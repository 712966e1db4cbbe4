import * as c from '@unmarshal/core'
import { anyCase, at, dottedKeys, renameKeys } from '@unmarshal/path'
import { allThatShows, failure, refusal } from '@unmarshal/testing'
import { mapOf } from '@unmarshal/values'
import { expect, test } from 'vitest'
import { env, form } from './index.ts'

const SECRET = 'hunter2'
const secret = (codec = c.string) => c.pipe(codec, c.sensitive())

const Row = c.strict(c.struct({ K8S: c.optional(c.int), list: c.optional(c.array(c.int)) }))

/** Codecs in which the keys under `m` are secrets, and a function that builds a value with such a key. */
const SECRET_KEYS = Object.entries({
  'a sensitive record': [c.struct({ m: secret(c.record(c.string, Row)) })],
  'a sensitive key': [c.struct({ m: c.record(secret(), Row) })],
  'a sensitive key of a map': [c.struct({ m: mapOf(secret(), Row) }), (key) => ({ m: new Map([[key, {}]]) })],
  'a sensitive parent': [secret(c.struct({ m: c.record(c.string, Row) }))],
  'a path': [c.struct({ v: at('m', secret(c.record(c.string, Row))) }), (key) => ({ v: { [key]: {} } })],
  anyCase: [anyCase(c.struct({ m: secret(c.record(c.string, Row)) }))],
  dottedKeys: [dottedKeys(c.struct({ m: secret(c.record(c.string, Row)) }))],
}).map(([name, [codec, valueWith = (key) => ({ m: { [key]: {} } })]]) => ({ name, codec, valueWith }))

test.each(SECRET_KEYS)('no issue shows a secret key under $name', ({ codec }) => {
  const name = `m[${SECRET}]`
  for (const input of [
    `${name}[K8S]=x`,
    `${name}[typo]=1`,
    `${name}[K8S]=1&${name}[K8S]=2`,
    `${name}=1&${name}[K8S]=2`,
    `${name}[list][1000]=1`,
    `${name}${'[a]'.repeat(40)}=1`,
    `${name}[K8S]=%E9`,
    { [`${name}[K8S]`]: 1 },
  ])
    expect(allThatShows(form(codec).decode(input))).not.toMatch(SECRET)
  for (const variables of [
    { [`M_${SECRET}_K8S`]: 'x' },
    { [`M_${SECRET}_TYPO`]: '1' },
    { [`M_${SECRET}_K8S`]: '1', [`M_${SECRET}_K8_S`]: '2' },
    { [`M_${SECRET}_LIST_1000`]: '1' },
  ])
    expect(allThatShows(env(codec).decode(variables))).not.toMatch(SECRET)
})

test.each(SECRET_KEYS)('no exception shows a secret key under $name', ({ codec, valueWith }) => {
  for (const [flat, value] of [
    [form(codec), valueWith(`${SECRET}]`)],
    [env(codec), valueWith(`${SECRET}_LIST_x.`)],
  ]) {
    expect(refusal(flat, value)).not.toMatch(SECRET)
    expect(allThatShows(c.tryEncode(flat, value))).not.toMatch(SECRET)
  }
})

test('no issue shows a secret value, however its name is spelled', () => {
  const Login = c.struct({ user: c.struct({ PIN4U: secret(c.int) }) })
  for (const result of [
    form(Login).decode({ 'user[PIN4U]': [SECRET, 1] }),
    form(Login).decode({ 'user.PIN4U': 424_242 }),
    form(anyCase(Login)).decode({ USER: 424_242 }),
    form(Login).decode(`user=${SECRET}`),
    form(Login, { maxFields: 1 }).decode(`user.PIN4U=${SECRET}&a=1`),
    form(Login, { maxBytes: 5 }).decode(`user.PIN4U=${SECRET}`),
    env(Login).decode({ USER_PIN4U: SECRET, USER_PIN4_U: '424242' }),
  ])
    expect(allThatShows(result)).not.toMatch(/hunter2|424242/)
})

test('an issue about a limit or a conflict keeps its message beside a secret', () => {
  const codec = c.struct({ a: c.array(secret()) })
  expect(failure(form(codec), 'a[1000]=x')[0].message).toMatch('index of 1000 or more')
  expect(failure(env(codec), { A_1000: 'x' })[0].message).toMatch('indices below 1000')
})

test('no exception shows a secret value, or a secret key under a renamed field', () => {
  const Defaults = secret(c.record(c.string, c.withDefault(c.nullable(c.int), 1)))
  const Renamed = renameKeys(c.struct({ apiKeys: Defaults }), 'snake_case')
  const Tagged = c.taggedUnion('k', [c.struct({ k: c.literal('a') })])
  for (const message of [
    refusal(form(secret()), SECRET),
    refusal(form(c.struct({ a: secret(c.date) })), { a: new Date('1987-01-01') }),
    refusal(form(Renamed), { apiKeys: { [SECRET]: null } }),
    refusal(env(Renamed), { apiKeys: { [SECRET]: null } }),
    refusal(env(Tagged), { k: SECRET }),
  ])
    expect(message).not.toMatch(/hunter2|1987/)
})

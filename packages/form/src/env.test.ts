import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { renameKeys } from '@unmarshal/path'
import { url } from '@unmarshal/refine'
import { allThatShows, decoded, encoded, problems, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { env } from './index.ts'

const Config = c.struct({
  port: c.withDefault(c.int, 80),
  debug: c.optional(c.boolean),
  db: c.struct({ url: c.pipe(c.string, url()), maxSize: c.optional(c.int) }),
  dbPool: c.optional(c.struct({ size: c.int })),
  hosts: c.withDefault(c.array(c.string), []),
  servers: c.optional(c.array(c.struct({ name: c.string }))),
  labels: c.optional(c.record(c.string, c.int)),
  level: c.optional(enumOf(['info', 'warn'])),
})
const App = env(Config, { prefix: 'APP' })
const URL_ONLY = { APP_DB_URL: 'pg://a' }

test('names come from the paths, and each string becomes what its place wants', () => {
  const variables = {
    ...URL_ONLY,
    APP_PORT: '81',
    APP_DEBUG: 'true',
    APP_DB_MAX_SIZE: '5',
    APP_DB_POOL_SIZE: '6',
    APP_HOSTS: 'a,b',
    APP_SERVERS_0_NAME: 'x',
    APP_LABELS_MY_KEY: '1',
  }
  const value = roundTripped(App, { ...variables, APP_HOSTS: 'a, b', PORT: '1', APPLE: '', APP_PORT_X: '' })
  expect(value).toEqual({
    port: 81,
    debug: true,
    db: { url: 'pg://a', maxSize: 5 },
    dbPool: { size: 6 },
    hosts: ['a', 'b'],
    servers: [{ name: 'x' }],
    labels: { MY_KEY: 1 },
  })
  expect(encoded(App, value)).toEqual(variables)
  expect(roundTripped(App, { ...URL_ONLY, APP_HOSTS_0: 'a,b', APP_PORT: '' })).toMatchObject({
    hosts: ['a,b'],
    port: 80,
  })
})

test('it reads process.env itself, and without a prefix leaves the other variables alone', () => {
  expect(decoded(env(c.strict(c.struct({ path: c.string }))), process.env)).toEqual({
    path: process.env.PATH,
  })
  const Renamed = renameKeys(c.struct({ maxSize: c.int }), 'kebab-case')
  expect(decoded(env(Renamed, { prefix: 'MY_APP_' }), { MY_APP_MAX_SIZE: '1' })).toEqual({ maxSize: 1 })
  expect(problems(App, 'APP_PORT=1')[0]).toMatch('such as process.env')
})

test('an issue names its variable, and never a value', () => {
  const variables = {
    APP_PORT: 'hunter2',
    APP_DB_URL: 'hunter2',
    APP_LEVEL: 'hunter2',
    APP_LABELS_A: 'hunter2',
    OTHER: 'hunter2',
  }
  expect(problems(App, variables)).toEqual([
    '$.APP_PORT: expected an integer, got a hidden value',
    '$.APP_DB_URL: expected a URL, got a hidden value',
    '$.APP_LABELS_A: expected an integer, got a hidden value',
    '$.APP_LEVEL: expected one of "info", "warn", got a hidden value',
  ])
  expect(allThatShows(App.decode(variables))).not.toMatch('hunter')
  expect(
    problems(env(c.struct({ on: c.boolean, ids: c.array(c.int), db: Config.props.db })), { IDS: '1,x' }),
  ).toEqual([
    '$.ON: expected a boolean, got nothing',
    '$.IDS[1]: expected an integer, got a hidden value',
    '$.DB_URL: expected a string, got nothing',
  ])
})

test('under strict, a mistyped variable gets a suggestion', () => {
  const result = env(c.strict(Config), { prefix: 'APP' }).decode({
    ...URL_ONLY,
    APP_DB_MAX_SIZ: 'hunter2',
    APP_PROT: 'hunter2',
    APP_DB_POOL_SIZE: '1',
  })
  expect(c.formatErrors(result.left).split('\n')).toEqual([
    '$.APP_DB_MAX_SIZ: unknown variable "APP_DB_MAX_SIZ"; did you mean "APP_DB_MAX_SIZE"?',
    '$.APP_PROT: unknown variable "APP_PROT"; did you mean "APP_PORT"?',
  ])
  expect(allThatShows(result)).not.toMatch('hunter')
})

test('variables override a base, key by key', () => {
  const base = Object.freeze({
    port: 1,
    db: Object.freeze({ url: 'pg://file', maxSize: 2 }),
    hosts: ['a', 'b'],
  })
  expect(
    decoded(env(Config, { prefix: 'APP', base }), { ...URL_ONLY, APP_HOSTS: 'c', APP_PORT: '' }),
  ).toEqual({
    port: 1,
    db: { url: 'pg://a', maxSize: 2 },
    hosts: ['c'],
  })
  expect(problems(env(Config, { prefix: 'APP', base: { port: true } }), URL_ONLY)).toEqual([
    '$.port: expected an integer, got a hidden value',
  ])
})

test('no variable is lost', () => {
  const read = (fields, variables, base) =>
    decoded(env(c.strict(c.struct(fields)), { prefix: 'APP', base }), variables)
  const Db = c.struct({ host: c.withDefault(c.string, 'here'), port: c.withDefault(c.int, 1) })
  expect(read({ db: c.record(c.string, Db) }, { APP_DB_READ_ONLY_HOST: 'x' })).toEqual({
    db: { READ_ONLY: { host: 'x', port: 1 } },
  })
  expect(read({ db: Db, dbHost: c.string }, { APP_DB_HOST: 'x' })).toEqual({
    db: { host: 'x', port: 1 },
    dbHost: 'x',
  })
  expect(read({ l: c.array(c.string) }, { APP_L: 'a,b', APP_L_0: 'z' })).toEqual({ l: ['z', 'b'] })
  expect(() => read({ l: c.array(c.string) }, { APP_L_0: 'a', APP_L_1X: 'b' })).toThrow(
    'unknown variable "APP_L_1X"',
  )
  expect(read({ l: c.array(Db) }, { APP_L_1_PORT: '5' }, { l: [{ host: 'a' }, { host: 'b' }] }).l).toEqual([
    { host: 'a', port: 1 },
    { host: 'b', port: 5 },
  ])
})

import * as c from '@unmarshal/core'
import { anyCase, at, dottedKeys, renameKeys } from '@unmarshal/path'
import { decoded, encoded, failure, problems, refusal } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { env } from './index.ts'

const Text = c.withDefault(c.string, 'default')

// A key, the name that is written for it, and the other names that are read.
const NAMES = [
  ['NEO4J_URI', 'NEO4J_URI', 'NEO4_J_URI'],
  ['K8S', 'K8S', 'K8_S'],
  ['S3_BUCKET', 'S3_BUCKET'],
  ['OAUTH2_ID', 'OAUTH2_ID'],
  ['neo4jUri', 'NEO4J_URI'],
  ['s3Bucket', 'S3_BUCKET'],
  ['ipV6', 'IP_V6'],
  ['DB__HOST', 'DB__HOST', 'DB_HOST'],
  ['db__host', 'DB_HOST', 'DB__HOST'],
  ['__A', '__A'],
  ['A_', 'A_', 'A'],
  ['my-key', 'MY_KEY'],
  ['MY-KEY', 'MY_KEY', 'MY-KEY'],
  ['log.level', 'LOG_LEVEL'],
  ['LOG.LEVEL', 'LOG_LEVEL', 'LOG.LEVEL', 'LOG__LEVEL'],
  ['ÄRGER', 'ÄRGER', '_RGER'],
  ['größe', 'GR_SSE', 'GRÖSSE'],
  ['名前', '名前', '__'],
].map(([key, written, ...others]) => ({ key, written, others }))

/** The places of a key: a codec, a function from the text to its value, and the name around the key's spelling. */
const placesOf = (key) => {
  const Own = c.struct({ [key]: Text })
  const own = (text) => ({ [key]: text })
  return [
    [env(Own), own, (name) => name],
    [env(c.strict(Own), { prefix: 'APP' }), own, (name) => `APP_${name}`],
    [env(anyCase(Own)), own, (name) => name],
    [env(c.struct({ x: Own })), (text) => ({ x: own(text) }), (name) => `X_${name}`],
    [env(c.struct({ x: c.array(Own) })), (text) => ({ x: [own(text)] }), (name) => `X_0_${name}`],
    [
      env(c.struct({ x: c.record(c.string, Own) })),
      (text) => ({ x: { k: own(text) } }),
      (name) => `X_k_${name}`,
    ],
    [env(c.struct({ v: at([key, 'y'], Text) })), (text) => ({ v: text }), (name) => `${name}_Y`],
    [
      env(dottedKeys(c.struct({ x: Own }), { separator: '/' })),
      (text) => ({ x: own(text) }),
      (name) => `X_${name}`,
    ],
  ]
}

test.each(NAMES)(
  'the key $key is written as $written, and read in each spelling',
  ({ key, written, others }) => {
    for (const [codec, valueWith, around] of placesOf(key)) {
      expect(encoded(codec, valueWith('x'))).toEqual({ [around(written)]: 'x' })
      for (const name of [written, ...others])
        expect(decoded(codec, { [around(name)]: 'x' })).toEqual(valueWith('x'))
      for (const name of others) {
        const both = (text) => ({ [around(written)]: 'x', [around(name)]: text })
        expect(decoded(codec, both('x'))).toEqual(valueWith('x'))
        expect(failure(codec, both('y'))).toMatchObject([{ code: 'conflict' }])
      }
    }
  },
)

test('a conflict names both variables, and any other issue names the one that was set', () => {
  const Config = env(c.struct({ NEO4J_PORT: c.int }))
  expect(problems(Config, { NEO4J_PORT: '1', NEO4_J_PORT: '2' })).toEqual([
    '$.NEO4J_PORT: NEO4_J_PORT sets the same field to a different value; remove one of the two',
  ])
  expect(failure(Config, { NEO4_J_PORT: 'x' })).toMatchObject([{ path: ['NEO4_J_PORT'] }])
  expect(failure(Config, {})).toMatchObject([{ path: ['NEO4J_PORT'], code: 'missing' }])
})

test('a key that spells a declared one exactly does not replace its variable in silence', () => {
  const Config = env(anyCase(c.struct({ port: c.int })), { prefix: 'APP' })
  expect(decoded(Config, { APP_port: '2' })).toEqual({ port: 2 })
  expect(failure(Config, { APP_PORT: '1', APP_port: '2' })).toMatchObject([{ code: 'conflict' }])
})

test('renamed keys and the flat keys of dottedKeys are read in both spellings', () => {
  const Renamed = env(renameKeys(c.struct({ neo4jUri: Text }), 'SCREAMING_SNAKE_CASE'))
  const Dotted = env(dottedKeys(c.struct({ DB: c.struct({ HOST: Text }) })))
  for (const name of ['NEO4J_URI', 'NEO4_J_URI'])
    expect(decoded(Renamed, { [name]: 'x' })).toEqual({ neo4jUri: 'x' })
  for (const name of ['DB_HOST', 'DB__HOST'])
    expect(decoded(Dotted, { [name]: 'x' })).toEqual({ DB: { HOST: 'x' } })
})

test.each([
  ['DB__HOST', 'DB_HOST'],
  ['db__host', 'dbHost'],
  ['A', 'A_'],
  ['名前', '住所'],
  ['größe', 'grüße'],
])('the keys %s and %s each have a variable of their own', (first, second) => {
  const Both = c.struct({ [first]: c.optional(c.string), [second]: c.optional(c.string) })
  const [Alone, InRecord] = [env(Both), env(c.record(c.string, Both))]
  for (const value of [{ [first]: 'x' }, { [second]: 'y' }, { [first]: 'x', [second]: 'y' }]) {
    expect(decoded(Alone, encoded(Alone, value))).toEqual(value)
    expect(decoded(InRecord, encoded(InRecord, { k: value }))).toEqual({ k: value })
  }
})

test('two fields with one name share its variable, and different values for them are refused', () => {
  const Shared = env(c.struct({ db: c.struct({ host: c.string }), dbHost: c.optional(c.string) }))
  expect(encoded(Shared, decoded(Shared, { DB_HOST: 'x' }))).toEqual({ DB_HOST: 'x' })
  expect(refusal(Shared, { db: { host: 'x' }, dbHost: 'y' })).toMatch('both written as DB_HOST')
  expect(c.issues(c.tryEncode(Shared, { db: { host: 'x' } }).left)).toMatchObject([{ path: ['dbHost'] }])
})

test('a variable that is named like the prefix is left alone', () => {
  expect(decoded(env(c.struct({ env: Text }), { prefix: 'NODE' }), { NODE: '/bin/node' })).toEqual({
    env: 'default',
  })
})

test("a record's key keeps its underscores where its value is a single one or a list", () => {
  const read = (value, variables) => decoded(env(c.record(c.string, value)), variables)
  const Host = c.struct({ host: c.string })
  expect(read(c.array(c.string), { US_EAST_1: 'a,b' })).toEqual({ US_EAST_1: ['a', 'b'] })
  expect(read(c.array(Host), { US_EAST_1_0_HOST: 'a' })).toEqual({ US_EAST_1: [{ host: 'a' }] })
  expect(read(c.union([c.string, Host]), { US_EAST: 'a' })).toEqual({ US_EAST: 'a' })
})

test('a key is read in its own spelling if no upper-case variable is set', () => {
  const Proxies = env(c.struct({ http_proxy: c.optional(c.string) }))
  expect(decoded(Proxies, { http_proxy: 'a' })).toEqual({ http_proxy: 'a' })
  expect(decoded(Proxies, { http_proxy: 'a', HTTP_PROXY: 'b' })).toEqual({ http_proxy: 'b' })
  expect(encoded(Proxies, { http_proxy: 'a' })).toEqual({ HTTP_PROXY: 'a' })
})

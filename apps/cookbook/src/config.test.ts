import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'config-'))
afterAll(() => rmSync(folder, { recursive: true }))

const load = (text, env = {}) => {
  const file = join(folder, 'config.yaml')
  if (text) writeFileSync(file, text)
  const recipe = fileURLToPath(new URL('../dist/config.js', import.meta.url))
  const { status, stdout, stderr } = spawnSync(process.execPath, [recipe, ...(text ? [file] : [])], {
    env,
    encoding: 'utf8',
  })
  return status ? stderr.trimEnd().split('\n') : JSON.parse(stdout)
}

test('the file overrides the defaults, and the environment the file', () => {
  expect(load()).toEqual({ port: 8080, db: { hosts: ['localhost'], pool: { maxSize: 10 } } })
  expect(load('# all defaults\n')).toEqual(load())
  expect(load('port: 80\ndb:\n  hosts: [x]\n  pool:\n', { APP_DB_HOSTS: 'a, b', PORT: '1' })).toEqual({
    port: 80,
    db: { hosts: ['a', 'b'], pool: { maxSize: 10 } },
  })
  expect(load('db:\n  pool:\n', { APP_DB_POOL_MAX_SIZE: '3' }).db.pool).toEqual({ maxSize: 3 })
})

test('a mistyped key gets "did you mean" at any depth, and so does a variable', () => {
  expect(load('prot: 80\ndb:\n  pool: { maxSise: 1 }', { APP_DB_HOST: 'a' }).sort()).toEqual([
    '$.APP_DB_HOST: unknown variable "APP_DB_HOST"; did you mean "APP_DB_HOSTS"?',
    '$.db.pool.maxSise: unknown key "maxSise"; did you mean "maxSize"?',
    '$.prot: unknown key "prot"; did you mean "port"?',
  ])
})

test('a bad variable is named, and its value is not', () => {
  expect(load('port: 80', { APP_PORT: 'hunter2' })).toEqual([
    '$.APP_PORT: expected an integer, got a hidden value',
  ])
})

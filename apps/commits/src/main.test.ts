import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { sharedData, utf16 } from '@unmarshal/testing'
import { expect, test } from 'vitest'

const bin = fileURLToPath(new URL('../bin/commits.mjs', import.meta.url))
const sample = fileURLToPath(new URL('../sample.json', import.meta.url))
const run = (args, input = '') =>
  spawnSync(process.execPath, [bin, ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
const records = (args, input) => JSON.parse(run(['--format', 'json', ...args], input).stdout)

const commit = (message, more = {}) => ({
  sha: 'abc',
  commit: { author: { name: 'A' }, committer: { name: '日本' }, message, ...more },
})
const flat = (message) => ({ sha: 'abc', author: 'A', committer: '日本', message })

const real = sharedData('github-commits.json')

test.skipIf(!real)('a real response gives the expected records', () => {
  const { all, ...others } = JSON.parse(readFileSync(sharedData('github-commits.expected.json'), 'utf8'))
  const [finished] = Object.values(others)
  expect([all.length, finished.length]).toEqual([30, 8])
  expect([records(['--all', real]), records([real])]).toEqual([all, finished])
})

test('the table lines up, and survives a reason that it does not know', () => {
  const input = JSON.stringify([
    commit('one\n\nbody', { verification: { reason: 'brand_new' } }),
    commit('WIP two'),
    commit('three'),
  ])
  expect(run([], input).stdout.split('\n')).toEqual([
    'SHA  AUTHOR  COMMITTER  SIGNATURE  MESSAGE',
    'abc  A       日本       brand_new  one …',
    'abc  A       日本                  three',
    '',
  ])
  expect(records(['--skip', 'one', '--skip', 'th'], input)).toEqual([flat('WIP two')])
  expect([records([sample, sample]).length, records([], '[]')]).toEqual([6, []])
})

test('input of every form gives the same records', () => {
  const lines = [commit('a'), commit('b')].map((one) => JSON.stringify(one))
  const array = `[${lines}]`
  const inputs = [
    lines.map((line) => `[${line}]`).join(''),
    `\ufeff${lines.join('\r\n\r\n')}`,
    gzipSync(array),
    gzipSync(lines.join('\n')),
    utf16(`\ufeff${array}`, 'le'),
    utf16(`\ufeff${lines.join('\n')}`, 'be'),
  ]
  for (const input of inputs)
    expect(run(['--format=ndjson', '-'], input)).toMatchObject({
      status: 0,
      stdout: `${JSON.stringify(flat('a'))}\n${JSON.stringify(flat('b'))}\n`,
    })
})

test('no control character reaches the terminal', () => {
  const message = '\x1b[2J\x07\x7f\u009b\u202e\rx'
  const input = JSON.stringify([commit(message), { ...commit(''), sha: [message] }])
  for (const format of ['table', 'json', 'ndjson']) {
    const { stdout, stderr } = run(['--format', format], input)
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  }
  expect(records([], input)).toEqual([flat(message)])
})

test('bad data exits 1, and shows its line', () => {
  const { status, stdout, stderr } = run([], JSON.stringify([commit(null)], null, 1))
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr.split('\n').slice(1)).toEqual([
    '$[0].commit.message: expected a string, got null (line 11, column 15)',
    '     "message": null',
    '                ^',
    '',
  ])
  expect(run([], '[\n{"sha": nope}]').stderr).toContain('  {"sha": nope}]\n          ^')
})

const notFound = { message: 'Not Found', documentation_url: 'https://example.org', status: '404' }

test.each([
  [
    [],
    JSON.stringify(notFound),
    1,
    'error response from GitHub, not a list of commits: "Not Found" (status 404)',
  ],
  [[], JSON.stringify(notFound, null, 2), 1, 'error response from GitHub'],
  [[], `[]${JSON.stringify(notFound)}`, 1, 'error response from GitHub'],
  [[], '', 1, 'empty input'],
  [[], gzipSync('[]').subarray(0, 12), 1, 'gzip data is cut off'],
  [['nowhere.json'], '', 1, 'nowhere.json: no such file'],
  [['--format', 'xml'], '', 2, '--format takes'],
  [['--what'], '', 2, 'usage:'],
])('refuses %j (%#)', (args, input, status, message) => {
  expect(run(args, input)).toMatchObject({ status, stderr: expect.stringContaining(message) })
})

test('under npm start, the sample is read only where no input comes', async () => {
  const env = { ...process.env, COMMITS_DEFAULT_FILE: sample }
  const started = (input) =>
    JSON.parse(spawnSync(process.execPath, [bin, '--format=json'], { env, input }).stdout)
  expect([started('').length, started(JSON.stringify([commit('a')]))]).toEqual([3, [flat('a')]])
  const withOpenPipe = spawn(process.execPath, [bin], { env })
  expect(`${await withOpenPipe.stdout.toArray()}`).toContain('Sample Author')
})

test('--help', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--skip PREFIX') })
})

test('it prints before its input ends, and a closed pipe is no crash', async () => {
  const child = spawn(process.execPath, [bin, '--format', 'ndjson'])
  const stderr = child.stderr.toArray()
  const line = `${JSON.stringify(commit('a'))}\n`
  child.stdin.on('error', () => {}).write(line)
  await once(child.stdout, 'data')
  child.stdout.destroy()
  child.stdin.end(line.repeat(20_000))
  expect([(await once(child, 'close'))[0], await stderr]).toEqual([0, []])
})

test('long input shows progress, on a terminal only', () => {
  const input = `${JSON.stringify(commit('WIP', { padding: 'x'.repeat(1e4) }))}\n`.repeat(1000)
  expect(run([], input).stderr).toBe('')
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true']
  expect(spawnSync(process.execPath, [...asTerminal, bin], { input, encoding: 'utf8' }).stderr).toMatch(
    /read \d+\.\d MB, \d+ commits/,
  )
})

test('a person who is null, or has no name, is null', () => {
  const input = JSON.stringify([commit('a', { author: null, committer: { email: '' } })])
  expect(records([], input)).toEqual([{ ...flat('a'), author: null, committer: null }])
  expect(run([], input).stdout).toMatch(/^abc +a$/m)
})

const [a, b] = [commit('a'), commit('b')]
const search = (...items) => ({ total_count: 2, items })
const comparison = (...commits) => ({ base_commit: commit('base'), status: 'ahead', commits })

test.each([
  ['commits', [a, b]],
  ['slurped pages', [[[a], [], [b]]]],
  ['a comparison', [comparison(a, b)]],
  ['searches', [search(a), search(b)]],
  ['slurped searches', [[search(a), comparison(b)]]],
])('it reads %s, indented or not', (_, values) => {
  for (const [indent, between] of [
    [2, '\n'],
    [0, ''],
    [0, '\n'],
  ])
    expect(records([], values.map((value) => JSON.stringify(value, null, indent)).join(between))).toEqual([
      flat('a'),
      flat('b'),
    ])
})

test('a bad commit inside a page, or a bad line, leaves the others', () => {
  const { status, stdout, stderr } = run(['--format=json'], JSON.stringify(search(commit(1), b)))
  expect([status, JSON.parse(stdout)]).toEqual([1, [flat('b')]])
  expect(stderr).toContain('$.items[0].commit.message: expected a string, got 1')
  expect(records([], `{"sha": "cut\n${JSON.stringify(b)}`)).toEqual([flat('b')])
})

test.each(['[A]E', '[AE', '[A,E]', '[[A],E]', '[[A]E\n', 'A\nE\n'])(
  "an error in place of page 2 gives GitHub's message: %j",
  (form) => {
    const input = form.replace(/[AE]/g, (name) => JSON.stringify(name === 'A' ? a : notFound))
    expect(run(['--format=ndjson'], input)).toMatchObject({
      status: 1,
      stdout: `${JSON.stringify(flat('a'))}\n`,
      stderr: expect.stringContaining('"Not Found" (status 404)'),
    })
  },
)

test.each(['[1,]', '[NaN]', '[/**/]', '[]{}', '```json', `${JSON.stringify(a)}\n{} {}`, '['.repeat(600)])(
  'no message names an option that it lacks (%#)',
  (input) => {
    const { status, stderr } = run([], input)
    expect(status).toBe(1)
    expect(stderr).not.toMatch(/decode[A-Z]|relaxed|nonFinite|max[A-Z]|option/)
  },
)

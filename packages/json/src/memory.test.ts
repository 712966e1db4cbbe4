import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const run = (script, prepare = '') =>
  execFileSync(
    process.execPath,
    [
      '--max-old-space-size=128',
      '-e',
      `${prepare}; const c = require('@unmarshal/core'), { json } = require('@unmarshal/json'); ${script}`,
    ],
    { cwd: fileURLToPath(new URL('..', import.meta.url)), encoding: 'utf8' },
  )
    .trim()
    .split('\n')

test('60 MiB that read in a heap of 128 MB also fail in it, with their place', () => {
  const script = `const row = '{"id":1,"skipped":[' + Array(60).fill('{"name":"日本","tags":[]}') + ']},\\n'
    const rows = Buffer.alloc(40_000 * Buffer.byteLength(row), row)
    const Rows = json(c.array(c.struct({ id: c.int })))
    for (const end of ['{"id":1}]', '{"id":1', '{"id":null}]']) {
      const result = Rows.decode(Buffer.concat([Buffer.from('['), rows, Buffer.from(end)]))
      console.log(c.isRight(result) ? rows.length > 60 * 2 ** 20 : c.formatErrors(result.left))
    }`
  expect(run(script)).toEqual([
    'true',
    '$: expected a value, got the end of the input; it is cut off (line 40001, column 8)',
    '$[40000].id: expected an integer, got null (line 40001, column 7)',
  ])
})

test('and so does a string of 30 MiB with U+FFFD in a field that is read', () => {
  const script = `const text = Buffer.from('{"s":"\\ufffd","x":[' + '{},'.repeat(10 * 2 ** 20) + '0]}').toString()
    console.log(json(c.struct({ s: c.string })).decode(text).right.s === '\\ufffd')`
  expect(run(script)).toEqual(['true'])
})

test("Buffer's decoder gets its bounds, and an error of it is not taken for a long text", () => {
  const strict = `const { utf8Slice } = Buffer.prototype
    Buffer.prototype.utf8Slice = function (start, end) {
      if (end === undefined || this[0] === 0x32) throw new TypeError('unknown')
      return utf8Slice.call(this, start, end)
    }`
  const script = `console.log(json(c.int).decode(Buffer.from('1')).right)
    try { json(c.int).decode(Buffer.from('2')) } catch (error) { console.log(error.message) }`
  expect(run(script, strict)).toEqual(['1', 'unknown'])
})

test('a large container in the wrong place is not built', () => {
  const script = `const list = '[' + '{"k":[1,{}]},'.repeat(2e6) + '0]'
    for (const text of [list, '{"a":' + list + '}'])
      for (const end of ['', '//'])
        console.log(c.issues(json(c.struct({ a: c.int }), { relaxed: true }).decode(Buffer.from(text + end)).left)[0].message)`
  expect(run(script)).toEqual(
    ['object', 'object', 'integer', 'integer'].map((sort) => `expected an ${sort}, got an array`),
  )
})

import * as c from '@unmarshal/core'
import { collect, cutEvery } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { decodeLines, decodeValues } from '../index.ts'

/** For each chunk, the values that arrive before the next one is pulled. */
const arrivals = async (chunks, options) => {
  const groups = []
  function* source() {
    for (const chunk of chunks) {
      groups.push([])
      yield chunk
    }
    groups.push([])
  }
  for await (const result of decodeValues(c.unknown, source(), options)) groups.at(-1).push(result.right)
  return groups.slice(0, -1)
}

test('a record arrives with the line feed that completes it', async () => {
  expect(await arrivals(['\x1e{"a":1}\n', '\x1e12', '3', '\n\x1e\n[\n', '"]\\"\\\\"\n', ']\r\n'])).toEqual([
    [{ a: 1 }],
    [],
    [],
    [123],
    [],
    [[']"\\']],
  ])
  expect(await arrivals(['\x1e// a "\n', '[/* ]\n**/\n', '1] // [\n'], { relaxed: true })).toEqual([
    [],
    [],
    [[1]],
  ])
})

test.each([
  ['\x1e1\n2\n\x1e3\n', [1, 'syntax 2:1', 3]],
  ['\x1e{"a":1}\n\n \n\x1e3\n\n', [{ a: 1 }, 3]],
  ['\x1ebad\nworse\n\x1e3\n', ['syntax 1:2', 3]],
  ['\x1e[1,\n\x1e3\n', ['syntax 2:1', 3]],
  ['\x1e[1,\n2,\n3,\n4,\n5]\nrest\x1e3\n', ['too_large 1:2', 3]],
])('the records of %j are the same wherever the chunks end', async (text, expected) => {
  for (let size = 1; size <= text.length; size++) {
    const outcomes = await collect(decodeValues(c.unknown, cutEvery(size, text), { maxBytes: 12 }))
    expect(
      outcomes.map(
        ({ value, issues: [issue] = [] }) => value ?? `${issue.code} ${issue.line}:${issue.column}`,
      ),
    ).toEqual(expected)
  }
})

test.each([
  [JSON.stringify([{ a: 1 }, 2], null, 2), /an array.*decodeStream/],
  ['\r\n[\r\n{"a":1},\r\n{"a":2}\r\n]', /an array.*decodeStream/],
  ['[{\n\t"a": 1\n}]', /an array.*decodeStream/],
  ['[{"a":1},\n {"a":2}]', /an array.*decodeStream/],
  [JSON.stringify({ data: [1] }, null, 2), /an object.*decodeValues.*decodeStream/],
])('decodeLines gives one Left with a hint for %j', async (text, message) => {
  for (const codec of [c.unknown, c.pipe(c.unknown, c.sensitive())])
    expect(await collect(decodeLines(codec, text))).toMatchObject([
      { issues: [{ code: 'syntax', message: expect.stringMatching(message) }] },
    ])
})

test('each indented document is one Left, and the lines after them are still read', async () => {
  const indented = JSON.stringify({ a: [1] }, null, 2)
  expect(await collect(decodeLines(c.unknown, `${indented}\n${indented}\n2`))).toMatchObject([
    { issues: [{ line: 1 }] },
    { issues: [{ line: 6 }] },
    { value: 2 },
  ])
})

test('a first line that is only cut off does not stop the lines after it', async () => {
  for (const first of ['{', '[1,', '{"a":1,', '{"a'])
    expect((await collect(decodeLines(c.unknown, `${first}\n[2]\n 3`))).slice(1)).toEqual([
      { value: [2] },
      { value: 3 },
    ])
  expect((await collect(decodeLines(c.unknown, '[1,')))[0].issues[0].message).toMatch('it is cut off')
})

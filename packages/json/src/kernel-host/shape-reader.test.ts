import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { at } from '@unmarshal/path'
import { nonEmpty } from '@unmarshal/refine'
import { decoded, kernelEvents, parsedTexts } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { json } from '../index.ts'
import { buildSource } from './build.ts'
import { sharedKernel } from './instance.ts'

const SKIPPED = 'never handed over '.repeat(40)

const expectSkipping = (codec, wire) => {
  const text = JSON.stringify(wire)
  for (const input of [text, Buffer.from(text)]) {
    expect(decoded(json(codec), input)).toEqual(c.decodeOrThrow(codec, wire))
    expect(parsedTexts(() => json(codec).decode(input)).join()).not.toContain('never')
    expect(kernelEvents(() => json(codec).decode(input))).toContain('document')
  }
}

const Tree = c.lazy(() => c.struct({ kids: c.array(Tree) }))
const tagged = c.taggedUnion('type', [
  c.struct({ type: c.literal('a'), n: at('p.n', c.int) }),
  c.struct({ type: c.literal('b'), s: at('p.s', c.string) }),
])

test.each([
  [
    'enums, checks and dates',
    c.struct({ e: enumOf(['a']), s: c.pipe(c.string, nonEmpty()), d: c.unixMillis, o: c.optional(c.int) }),
    { e: 'a', s: 'b', d: 1, SKIPPED },
  ],
  ['wildcards', c.struct({ ids: at('l[*].id', c.array(c.int)) }), { l: [{ id: 1, SKIPPED }] }],
  ['records', c.record(c.string, c.struct({ id: c.int })), { k: { id: 1, SKIPPED } }],
  ['recursion', Tree, { kids: [{ kids: [{ kids: [], SKIPPED }] }] }],
  [
    'tagged unions',
    c.array(tagged),
    [
      { type: 'a', p: { n: 1, SKIPPED } },
      { p: { s: '', SKIPPED }, type: 'b' },
    ],
  ],
  [
    'filters',
    c.pipe(
      c.array(c.struct({ id: c.int })),
      c.filter(({ id }) => id > 1),
    ),
    [{ id: 1, SKIPPED }, { id: 2 }],
  ],
])('%s keep skipping', (_, codec, wire) => expectSkipping(codec, wire))

test('the function that builds a value can be printed, and holds keys as text', () => {
  const key = '"]; throw 1 //'
  const codec = c.struct({ [key]: c.int })
  expect(buildSource(c.shapeOf(c.descriptionOf(codec)).root)).toContain(JSON.stringify(key))
  expectSkipping(codec, { [key]: 1, SKIPPED })
})

test('documents of many windows, and values longer than one', () => {
  const long = 'é\\"😀, '.repeat(20_000)
  const rows = Array.from({ length: 30_000 }, (_, id) => ({ id, text: `日本${id}`, never: [id] }))
  const Page = c.struct({
    rows: c.array(c.struct({ id: c.int, text: c.string })),
    whole: c.unknown,
    long: c.string,
  })
  expectSkipping(Page, { rows, SKIPPED: long, whole: rows.map(({ id }) => ({ a: [id, 'x'] })), long })
})

test.each(['x', '日😀', '\\"', '\\\\é', '\\u65e5'])(
  "a skipped string of megabytes of %s is checked, and the kernel's memory stays as it was",
  (unit) => {
    const { length } = sharedKernel().bytes
    const Row = json(c.struct({ id: c.unknown }))
    const long = unit.repeat(1e6)
    for (const form of [String, Buffer.from]) {
      expect(kernelEvents(() => decoded(Row, form(`{"${long}":"${long}","id":1}`)))).toContain('document')
      expect(Row.decode(form(`{"id":["${long}"]}`)).right.id[0] === JSON.parse(`"${long}"`)).toBe(true)
      expect(c.isLeft(Row.decode(form(`{"x":"${long}\\x${long}","id":1}`)))).toBe(true)
    }
    expect(sharedKernel().kernel.memory.buffer.byteLength).toBe(length)
  },
)

test('a long stretch without commas or strings goes to JSON.parse', () => {
  expect(
    decoded(json(c.struct({ id: c.int })), `{"x":${' '.repeat(2e6)}0.${'1'.repeat(2e6)},"id":1}`),
  ).toEqual({ id: 1 })
})

const inNode = (flags, script) =>
  execFileSync(
    process.execPath,
    [
      ...flags,
      '-e',
      `const c = require('@unmarshal/core'), { json } = require('@unmarshal/json'); ${script}`,
    ],
    {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
      encoding: 'utf8',
    },
  ).trim()

test.each(['', 'delete globalThis.WebAssembly;'])(
  'decoded strings do not keep the input alive (%#)',
  (prepare) => {
    const script = `${prepare} const Row = json(c.struct({ s: c.string, n: c.bigint }))
    const rows = Array.from({ length: 40 }, (_, n) => Row.decode('{"n":12345678901234567890,"s":"' + 'kept '.repeat(9) + n + '","x":"' + 'x'.repeat(2e6) + '"}').right)
    gc(); const { heapUsed, external } = process.memoryUsage(); console.log(rows[39].s.slice(-2), heapUsed < 30e6 && external < 60e6)`
    expect(inNode(['--expose-gc'], script)).toBe('39 true')
  },
)

test('a decoded string keeps at most 1 kB of its picked neighbours alive', () => {
  const script = `const Rows = json(c.array(c.string))
    const bytes = Buffer.from(JSON.stringify(Array(300).fill('a neighbour '.repeat(8))))
    const keep = (count) => Array.from({ length: count }, (_, index) => Rows.decode(bytes).right[index % 300])
    const used = () => (gc(), process.memoryUsage().heapUsed)
    keep(500); const before = used(), kept = keep(5000); console.log((used() - before) / kept.length)`
  // Each also has a header, and a place in the list.
  expect(Number(inNode(['--expose-gc'], script))).toBeLessThan(1024 + 100)
})

test('the kernel needs no Buffer', () => {
  const script = `const { parse } = JSON; JSON.parse = (text) => (console.log(text), parse(text)); delete globalThis.Buffer
    console.log(json(c.struct({ s: c.string, t: c.string })).decode('{"s":"é😀","t":"a"' + ',"x":"日本"'.repeat(9999) + '}').right)`
  expect(inNode([], script)).toBe(`["é😀",0]\n{ s: 'é😀', t: 'a' }`)
})

test('the kernel and streams need no TextEncoder or TextDecoder, which jsdom lacks', () => {
  const script = `const { parse } = JSON; JSON.parse = (text) => (console.log(text), parse(text))
    delete globalThis.TextEncoder; delete globalThis.TextDecoder
    const [Row, text] = [c.struct({ é: c.string }), '{"é":"日😀","x":1}'.padEnd(600)]
    console.log(json(Row).decode(text).right)
    JSON.parse = parse
    require('@unmarshal/json').decodeStream(Row, ['[', text, ']']).next().then(({ value }) => console.log(value.right))`
  expect(inNode([], script)).toBe(`["日😀",0]\n{ 'é': '日😀' }\n{ 'é': '日😀' }`)
})

test('a string with U+FFFD stays with the kernel, and a lone surrogate is not taken for one', () => {
  const Row = json(c.struct({ s: c.string }))
  const textOf = (s) => `{"s":"${s}","x":"${SKIPPED}"}`
  expect(parsedTexts(() => Row.decode(textOf('\ufffd')))).toEqual(['["\ufffd",0]'])
  expect(decoded(Row, textOf('\ud800'))).toEqual({ s: '\ud800' })
})

test('keys of a frozen Object.prototype are keys like any other', () => {
  const script = `const Row = json(c.struct({ toString: c.int }, { unknownKeys: 'keep' })); Object.freeze(Object.prototype)
    console.log(JSON.stringify([1, 2, 3].map(() => Row.decode('{"toString":1,"valueOf":2}'.padEnd(600)).right)))`
  expect(JSON.parse(inNode([], script))).toEqual(Array(3).fill({ toString: 1, valueOf: 2 }))
})

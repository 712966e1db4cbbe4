// `OutputOf` and `TypeOf` are true of the values: what codecs really write and read is given to the type checker.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const HEAD = `import * as c from '@unmarshal/core'
import { at, dottedKeys, firstOf, inline, renameKeys, rest, unwrap } from '@unmarshal/path'
const S = c.struct({ zipCode: c.int })
`

/** A codec, inputs for it, and a wire value that its type must refuse. */
const CASES = [
  [
    `renameKeys(c.array(c.union([c.struct({ userId: c.tuple([S]), a: inline(S), b: at('keepMe', c.int) }), c.null])), 'snake_case', { deep: true })`,
    [[null, { user_id: [{ zip_code: 1 }], zip_code: 2, keepMe: 3 }]],
    [{ userId: [] }],
  ],
  [
    `renameKeys(c.struct({ id: c.int, a: inline(c.optional(S), { prefix: 'a_' }) }), 'snake_case')`,
    [{ id: 1 }, { id: 1, a_zip_code: 2 }],
    { id: 1, a_zipCode: 2 },
  ],
  [
    `c.taggedUnion('k', [c.struct({ k: c.literal('a') })], { unknownTag: 'other', fallback: S })`,
    [{ k: 'a' }, { k: 'b', zipCode: 1 }],
    { k: 'b' },
  ],
  [
    `c.taggedUnion('k', [c.struct({ k: at('h.k', c.literal(1)) })], { unknownTag: 'other' })`,
    [{ h: { k: 2 } }],
    1,
  ],
  [`c.tuple([c.int, c.optional(c.string)], { rest: c.null })`, [[1], [1, '', null]], []],
  [`renameKeys(c.partial(c.struct({ a: inline(S) })), 'snake_case')`, [{}, { zip_code: 1 }], { zipCode: 1 }],
  [
    `c.partial(c.struct({ a: inline(S), b: at('x.b', c.int) }))`,
    [{}, { zipCode: 1 }, { x: { b: 1 } }],
    { zipCode: '' },
  ],
  [
    `renameKeys(renameKeys(c.struct({ userId: c.int, a: inline(S) }), 'snake_case'), 'kebab-case')`,
    [{ 'user-id': 1, 'zip-code': 2 }],
    { user_id: 1, zip_code: 2 },
  ],
  [
    `renameKeys(c.struct({ a: inline(renameKeys(S, 'snake_case'), { prefix: 'home_' }) }), 'camelCase')`,
    [{ homeZipCode: 1 }],
    { home_zip_code: 1 },
  ],
  [`c.struct({ id: c.int, more: rest(c.string) })`, [{ id: 1, x: 'a' }], { id: 1, x: true }],
  [
    `c.partial(c.struct({ id: at('a.id', c.int), more: rest(c.string) }))`,
    [{}, { a: { id: 1 }, x: 'a' }],
    { x: 1 },
  ],
  [`c.struct({ id: at('a.id', c.int) }, { unknownKeys: 'keep' })`, [{ a: { id: 1 }, x: 1 }], { x: 1 }],
  [`c.struct({ x: at('r[1]', c.int) })`, [{ r: [0, 1] }], { r: [null, null] }],
  [`c.struct({ x: at('r[0]', c.int), y: at('r[1]', c.string) })`, [{ r: [0, ''] }], { r: [null, ''] }],
  [
    `c.struct({ x: at('r[2].x', c.int), y: at('r[0]', c.string) })`,
    [{ r: ['', 0, { x: 1 }] }],
    { r: [null, null, { x: 1 }] },
  ],
  [
    `c.partial(c.struct({ x: at('r[0]', c.int), y: at('r[1]', c.int) }))`,
    [{}, { r: [1] }, { r: [null, 1] }],
    { r: [''] },
  ],
  [`c.struct({ x: at('l[*].x', c.nullable(c.array(c.int))) })`, [{ l: null }, { l: [{ x: 1 }] }], {}],
  [
    `c.struct({ s: c.nullable(S), n: at('s.n', c.nullable(c.int)) })`,
    [{ s: null }, { s: { zipCode: 1, n: 1 } }],
    { s: 1 },
  ],
  [
    `c.struct({ s: c.optional(S), n: at('s.n', c.optional(c.int)) })`,
    [{}, { s: { zipCode: 1 } }],
    { s: null },
  ],
  [`c.struct({ x: firstOf(['a.b', 'c'], c.withDefault(c.int, 1)) })`, [{}, { c: 2 }], { c: 2 }],
  [`unwrap('a[1].b', c.int)`, [{ a: [0, { b: 1 }] }], { a: [null, null] }],
  [`unwrap('a[*].b', c.nullable(c.array(c.int)))`, [{ a: null }, { a: [{ b: 1 }] }], { a: [null] }],
  [
    `dottedKeys(c.struct({ a: S, b: c.optional(S) }))`,
    [{ 'a.zipCode': 1 }, { 'a.zipCode': 1, 'b.zipCode': 2 }],
    {},
  ],
  [`dottedKeys(c.struct({ a: c.nullable(S) }))`, [{ a: null }, { 'a.zipCode': 1 }], { a: 1 }],
  [`dottedKeys(c.struct({ a: c.partial(S) }))`, [{ a: {} }, { 'a.zipCode': 1 }], { a: 1 }],
  [`c.record(c.union([c.int, c.literal('default')]), c.string)`, [{ 200: '', default: '' }], { 200: 1 }],
  [
    `c.intersection([S, c.struct({ b: at('x.b', c.numberFromString) })])`,
    [{ zipCode: 1, x: { b: '1' } }],
    { zipCode: 1 },
  ],
]

test('what is written fits OutputOf, and what is read fits TypeOf', () => {
  const cwd = fileURLToPath(new URL('../.scratch/', import.meta.url))
  mkdirSync(cwd, { recursive: true })
  const codecs = CASES.map(([codec], index) => `const codec${index} = ${codec}`).join('\n')
  const uses = CASES.map(
    ([, inputs], index) =>
      `${JSON.stringify(inputs)}.map((it) => c.decodeOrThrow(codec${index}, it)).map((value) => [value, codec${index}.encode(value)])`,
  )
  writeFileSync(`${cwd}write.mjs`, `${HEAD}${codecs}\nconsole.log(JSON.stringify([${uses}]))`)
  const results = JSON.parse(execFileSync(process.execPath, ['write.mjs'], { cwd, encoding: 'utf8' }))

  const claims = CASES.flatMap(([, , wrong], index) => {
    const fits = (value, side) => `;(${JSON.stringify(value)}) satisfies c.${side}<typeof codec${index}>`
    return [
      ...results[index].flatMap(([value, wire]) => [fits(value, 'TypeOf'), fits(wire, 'OutputOf')]),
      `// @ts-expect-error\n${fits(wrong, 'OutputOf')}`,
    ]
  })
  writeFileSync(`${cwd}fits.ts`, `${HEAD}${codecs}\n${claims.join('\n')}`)
  const tsc = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url))
  const flags = '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext fits.ts'.split(' ')
  expect(spawnSync(process.execPath, [tsc, ...flags], { cwd, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})

import { json } from '@unmarshal/json'
import { anyCase, at, dottedKeys, firstOf, inline, renameKeys, rest, unwrap } from '@unmarshal/path'
import { checkFields } from '@unmarshal/refine'
import { decoded, failure, problems, roundTripped } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const Host = c.struct({ port: c.optional(c.int) })
const Tree = c.lazy(() => c.struct({ kids: c.array(Tree) }))
const Shape = c.taggedUnion('kind', [
  c.struct({ kind: c.literal('a'), radius: c.int }),
  c.struct({ kind: c.literal('b'), side: c.int }),
])

/** A codec, an input with `STRAY` where a key is put in, and the path of that key. */
const CASES = [
  [
    c.struct({ all: c.record(c.string, c.nullable(c.tuple([Host]))) }),
    '{"all":{"a":[{"port":1 STRAY}]}}',
    '$.all.a[0]',
  ],
  [Tree, '{"kids":[{"kids":[] STRAY}]}', '$.kids[0]'],
  [
    c.struct({ a: at('x.y.a', c.int), b: firstOf(['x.b', 'b'], c.int) }),
    '{"x":{"y":{"a":1 STRAY},"b":2}}',
    '$.x.y',
  ],
  [
    c.struct({ a: at('l[*].a', c.array(c.int)), b: at('l[*].n.b', c.array(c.int)) }),
    '{"l":[{"a":1,"n":{"b":2} STRAY}]}',
    '$.l[0]',
  ],
  [
    c.struct({ host: Host, name: at('host.name', c.string) }),
    '{"host":{"port":1,"name":"" STRAY}}',
    '$.host',
  ],
  [
    c.struct({ id: c.int, host: inline(c.optional(Host)), shape: inline(Shape) }),
    '{"id":1,"port":2,"kind":"b","side":3 STRAY}',
    '$',
  ],
  [c.struct({ host: inline(Host), more: rest(Host) }), '{"port":1,"a":{"port":2 STRAY}}', '$.a'],
  [c.struct({ host: Host }, { unknownKeys: 'keep' }), '{"a":1,"host":{"port":2 STRAY}}', '$.host'],
  [c.intersection([Host, Shape]), '{"port":1,"kind":"a","radius":2 STRAY}', '$'],
  [c.union([Host, c.extend(Host, { id: c.bigint })]), '{"port":1,"id":2 STRAY}', '$'],
  [unwrap('data.host', Host), '{"data":{"host":{} STRAY}}', '$.data'],
  [dottedKeys(c.struct({ host: Host })), '{"host.port":1 STRAY}', '$'],
  [anyCase(c.struct({ host: Host })), '{"HOST":{"Port":1 STRAY}}', '$.HOST'],
]

test.each(CASES)('it takes what is read, and no other key (%#)', (codec, text, path) => {
  const [good, bad] = [text.replace('STRAY', ''), text.replace('STRAY', ',"zzz":0')].map((one) =>
    one.padEnd(600),
  )
  roundTripped(c.strict(codec), JSON.parse(good))
  for (const Strict of [json(c.strict(codec)), c.strict(yaml(codec))]) {
    expect(decoded(Strict, good)).toEqual(decoded(c.strict(codec), JSON.parse(good)))
    expect(problems(Strict, bad)).toEqual([
      expect.stringContaining(codec.name.includes('|') && path === '$' ? 'zzz' : `${path}.zzz: unknown key`),
    ])
  }
  expect(c.isRight(codec.decode(JSON.parse(bad)))).toBe(true)
})

test('it suggests the key that was meant, also one of an inlined struct, a parent or a later renaming', () => {
  const Config = c.struct({
    maxSize: c.optional(c.int),
    host: inline(Host),
    name: at('owner.name', c.optional(c.string)),
  })
  expect(problems(c.strict(Config), { prot: 1, owner: { nmae: '' }, maxsize: 1 })).toEqual([
    '$.prot: unknown key "prot"; did you mean "port"?',
    '$.maxsize: unknown key "maxsize"; did you mean "maxSize"?',
    '$.owner.nmae: unknown key "nmae"; did you mean "name"?',
  ])
  expect(failure(renameKeys(c.strict(Config), 'snake_case', { deep: true }), { maxSize: 1 })).toMatchObject([
    { code: 'unknown_key', params: { key: 'maxSize', suggestion: 'max_size' } },
  ])
})

test("a key of another member is unknown, and a struct's checks still run", () => {
  expect(problems(c.strict(c.struct({ shape: inline(Shape) })), { kind: 'a', radius: 1, side: 2 })).toEqual([
    '$.side: unknown key "side"',
  ])
  const Range = c.pipe(
    c.struct({ low: c.int, high: c.int }),
    checkFields(['low', 'high'], ({ low, high }) => low < high),
  )
  expect(failure(c.strict(Range), { low: 2, high: 1, z: 0 }).map(({ code }) => code)).toEqual([
    'unknown_key',
    'check',
  ])
  expect(() => c.extend(c.strict(Host), {})).toThrow('apply strict last')
})

test('large integers stay exact where they are read so, and rounded elsewhere', () => {
  const Row = c.strict(c.struct({ id: c.bigint, n: c.number }))
  expect(decoded(json(Row), '{"id":9007199254740993,"n":10000000000000000000}')).toEqual({
    id: 9007199254740993n,
    n: 1e19,
  })
})

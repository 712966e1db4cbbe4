import { json } from '@unmarshal/json'
import { at, dottedKeys, inline, rest, unwrap } from '@unmarshal/path'
import { minLength } from '@unmarshal/refine'
import { problems, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { codecOf, defineCodec, descriptionOf, nodeKindOf, partsOf, reshape, rewrite } from '../extend.ts'
import * as c from '../index.ts'

/** A whole deep walk: it changes the parts of every struct, however deep and whatever lies around it. */
const everyStruct = (codec, change) =>
  codecOf(
    rewrite(descriptionOf(codec), (node, inside) =>
      nodeKindOf(node) === 'struct' ? descriptionOf(reshape(codecOf(inside()), change)) : inside(),
    ),
  )

const shouting = ({ fields }) => ({
  fields: fields.map((field) =>
    field.named ? { ...field, sources: [{ ...field.sources[0], path: [field.name.toUpperCase()] }] } : field,
  ),
})

const Leaf = c.struct({ n: c.int })
const Tree = c.lazy(() => c.struct({ kids: c.array(Tree) }))

test.each([
  [c.pipe(c.array(c.nullable(Leaf)), minLength(1), c.filter(Boolean)), [{ N: 1 }]],
  [c.tuple([c.withDefault(Leaf, { n: 0 }), c.validItems(c.optional(Leaf))]), [{ N: 1 }, [{ N: 2 }]]],
  [c.record(c.string, c.union([c.int, Leaf])), { key: { N: 1 } }],
  [c.intersection([Leaf, c.struct({ m: c.pipe(Leaf, c.fallback({ n: 0 })) })]), { N: 1, M: { N: 2 } }],
  [
    c.taggedUnion('k', [c.struct({ k: c.literal('a'), leaf: Leaf })], { fallback: Leaf }),
    { K: 'a', LEAF: { N: 1 } },
  ],
  [Tree, { KIDS: [{ KIDS: [] }] }],
  [
    c.struct({ a: at('l[*].x', c.optional(c.array(Leaf))), b: inline(Leaf), c: rest(Leaf) }),
    { l: [{ x: { N: 1 } }], N: 2, z: { N: 3 } },
  ],
  [unwrap('data[1]', c.optional(dottedKeys(c.struct({ leaf: Leaf })))), { data: [null, { 'LEAF.N': 1 }] }],
  [json(c.struct({ more: rest(Leaf) })), '{"z":{"N":1}}'],
])('a rewrite reaches the structs inside %#', (codec, wire) => {
  const loud = everyStruct(codec, shouting)
  expect(loud.encode(roundTripped(loud, wire))).toEqual(wire)
})

test('it leaves the original alone', () => {
  const Strict = everyStruct(Tree, () => ({ unknownKeys: 'reject' }))
  const wire = { kids: [{ kids: [], stray: 1 }] }
  expect([problems(Strict, wire), c.isRight(Tree.decode(wire))]).toEqual([
    ['$.kids[0].stray: unknown key "stray"'],
    true,
  ])
})

test('parts come in order, and a kind of your own is an extension without any', () => {
  const names = (codec) => partsOf(descriptionOf(codec)).map((part) => part.name)
  expect(names(c.taggedUnion('k', [c.struct({ k: c.literal(1) })], { fallback: c.null }))).toEqual([
    '{ k: 1 }',
    'null',
  ])
  expect([names(Tree), names(c.struct({ a: c.int, b: c.string }))]).toEqual([
    ['{ kids: Array<lazy> }'],
    ['int', 'string'],
  ])
  const Own = defineCodec({ kind: 'own', name: 'Own', decode: (input) => input, encode: (value) => value })
  expect([nodeKindOf(descriptionOf(Own)), descriptionOf(Own).kind, names(Own)]).toEqual([
    'extension',
    'own',
    [],
  ])
})

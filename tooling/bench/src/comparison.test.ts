// The README's comparison, a test for each row. When a peer's upgrade fails one, mend the README too.
// That a peer lacks something can only be seen from its exports, so those cells look for a telling name.
import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { form } from '@unmarshal/form'
import { decodePartial, decodeStream, json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { yaml } from '@unmarshal/yaml'
import * as Codegen from 'effect/Codegen'
import * as Effect from 'effect/Effect'
import * as encoding from 'effect/encoding'
import * as E from 'effect/Schema'
import { fromJsonSchemaDocument, toRepresentation } from 'effect/SchemaRepresentation'
import * as Stream from 'effect/Stream'
import * as t from 'io-ts'
import * as S from 'sury'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import * as z from 'zod'

const PEERS = { zod: z, valibot: v, sury: S, effect: { ...E, ...encoding }, 'io-ts': t }

const peersWith = (name) =>
  Object.keys(PEERS).filter((peer) => Object.keys(PEERS[peer]).some((key) => name.test(key)))

const collect = async (results) => {
  const values = []
  for await (const { right } of results) values.push(right)
  return values
}

/** The peers that read JSON text, each for `{ id: number }`. */
const READERS = {
  valibot: v.parser(v.pipe(v.string(), v.parseJson(), v.object({ id: v.number() }))),
  sury: S.parseOrThrow(S.jsonString.with(S.to, S.schema({ id: S.number }))),
  effect: E.decodeUnknownSync(E.fromJsonString(E.Struct({ id: E.Number }))),
}
const Row = c.struct({ id: c.number })

test('nested to flat and back, from one description', () => {
  const [wire, flat] = [{ a: { b: 'x' } }, { b: 'x' }]
  const ours = c.struct({ b: at('a.b', c.string) })
  expect([c.decodeOrThrow(ours, wire), ours.encode(flat)]).toEqual([flat, wire])
  const sury = S.object((s) => ({ b: s.nested('a').field('b', S.string) }))
  expect([S.parseOrThrow(sury)(wire), S.encodeOrThrow(sury)(flat)]).toEqual([flat, wire])

  const zod = z.object({ a: z.object({ b: z.string() }) })
  expect(() =>
    z.encode(
      zod.transform(({ a }) => a),
      flat,
    ),
  ).toThrow(/unidirectional/)
  const byHand = z.codec(zod, zod.shape.a, { decode: ({ a }) => a, encode: (a) => ({ a }) })
  expect(z.encode(byHand, flat)).toEqual(wire)
  const effect = E.Struct({ b: E.String }).pipe(E.encodeKeys({ b: 'a.b' }))
  expect(E.encodeSync(effect)(flat)).toEqual({ 'a.b': 'x' })
  expect(peersWith(/^(at|nested|(from)?path)$/i)).toEqual([])
  expect(peersWith(/^encode|^Type$/)).toEqual(['zod', 'sury', 'effect', 'io-ts'])
})

test('skips the JSON that it does not need', () => {
  expect(peersWith(/parseJson|jsonString/i)).toEqual(Object.keys(READERS))
  const text = JSON.stringify({ id: 1, unread: 'x'.repeat(2000) })
  const parsesAll = (read) => {
    const parse = vi.spyOn(JSON, 'parse')
    const value = read(text)
    const all = parse.mock.calls.some(([parsed]) => parsed.includes('xxx'))
    parse.mockRestore()
    expect(value).toEqual({ id: 1 })
    return all
  }
  const ours = c.prepare(json(Row))
  expect(parsesAll((text) => c.decodeOrThrow(ours, text))).toBe(false)
  expect(Object.values(READERS).map(parsesAll)).toEqual([true, true, true])
})

test('exact 64-bit integers from JSON numbers', () => {
  const text = '9007199254740993'
  expect(c.decodeOrThrow(json(c.bigint), text)).toBe(9007199254740993n)
  expect(v.parse(v.pipe(v.string(), v.parseJson(), v.toBigint()), text)).toBe(9007199254740992n)
  expect(() => S.parseOrThrow(S.jsonString.with(S.to, S.bigint))(text)).toThrow(/Expected string/)
  expect(() => E.decodeUnknownSync(E.fromJsonString(E.toCodecJson(E.BigInt)))(text)).toThrow(
    /Expected string/,
  )
})

test('the line and column of a wrong value', () => {
  const text = '{\n"id": "x"}'
  expect(c.formatErrors(json(Row).decode(text).left)).toContain('line 2, column 7')
  for (const read of Object.values(READERS)) {
    expect(() => read(text)).toThrow(/Expected number/)
    expect(() => read(text)).not.toThrow(/line|column|position|offset/i)
  }
})

test('streams of arrays, JSON Lines and server-sent events', async () => {
  const chunks = ['[1,', '2]']
  expect(await collect(decodeStream(c.number, chunks))).toEqual([1, 2])
  const items = Stream.pipeThroughChannel(
    Stream.make(...chunks),
    encoding.JsonArray.decodeSchemaString(E.Number)(),
  )
  expect(Effect.runSync(Stream.runCollect(items))).toEqual([1, 2])
  for (const name of [/stream|jsonArray/i, /^ndjson|jsonl$|lines/i, /^sse|events/i])
    expect(peersWith(name)).toEqual(['effect'])
})

test('typed values from half-written JSON', async () => {
  const [first] = await collect(decodePartial(c.struct({ title: c.string }), ['{"title": "Ti', 'des"}']))
  expect(first).toMatchObject({ complete: false, value: { title: 'Ti' } })
  for (const read of Object.values(READERS)) expect(() => read('{"id": 1, "title": "Ti')).toThrow()
  expect(peersWith(/(parse|decode|json)partial|partialjson|incomplete/i)).toEqual([])
})

test('the same description for forms and query strings', () => {
  const query = new URLSearchParams('id=7')
  expect([
    c.decodeOrThrow(form(Row), query),
    S.parseOrThrow(S.urlSearchParams.with(S.to, S.schema({ id: S.number })))(query),
    E.decodeUnknownSync(E.fromURLSearchParams(E.toCodecStringTree(E.Struct({ id: E.Number }))))(query),
  ]).toEqual([{ id: 7 }, { id: 7 }, { id: 7 }])
  expect(peersWith(/formData|searchParams|queryString/i)).toEqual(['sury', 'effect'])
})

test('YAML, with lines in its issues', () => {
  expect(c.formatErrors(yaml(Row).decode('\nid: x').left)).toContain('line 2, column 5')
  expect(encoding.Yaml.parse('\nid: x').success).toEqual({ id: 'x' })
  expect(Object.keys(encoding.Yaml).filter((name) => /schema|decode/i.test(name))).toEqual([])
  expect(peersWith(/yaml/i)).toEqual(['effect'])
})

test('a command that writes codecs', () => {
  const binOf = (folder) =>
    JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8')).bin
  expect(binOf('../../../packages/generate')).toHaveProperty('unmarshal')
  expect(Object.keys(PEERS).filter((peer) => binOf(`../node_modules/${peer}`))).toEqual([])
  const schema = fromJsonSchemaDocument({
    dialect: 'draft-2020-12',
    schema: { type: 'string' },
    definitions: {},
  })
  const module = new Codegen.Module()
  module.addSchemas({ Name: toRepresentation(schema.ast).representation })
  expect(module.print()).toContain('export const Name = Schema.String')
})

test('what the peers have too, or have alone', () => {
  expect(peersWith(/^to.*JsonSchema/i)).toEqual(['zod', 'sury', 'effect'])
  expect(z.fromJSONSchema({ type: 'string' }).safeParse(1).success).toBe(false)
  expect(S.parseAsResult(S.fromJSONSchemaOrThrow({ type: 'string' }))(1).success).toBe(false)
  expect(Object.keys(z.locales).length).toBeGreaterThan(50)
  for (const name of [/^Csv$/, /^Toml$/, /^Xml$/]) expect(peersWith(name)).toEqual(['effect'])
})

// Law 8: a key that every object inherits is a key like any other.
import * as c from '@unmarshal/core'
import { describe, expect, test } from 'vitest'
import { outcomeOf } from '../index.ts'
import { READERS } from './table.ts'

const KEYS = [
  'constructor',
  '__proto__',
  'prototype',
  'toString',
  'hasOwnProperty',
  'length',
  'then',
  'toJSON',
]

describe.each(READERS)('$name', (reader) => {
  const read = async (codec, wire) => (await reader.read(codec, reader.write(wire))).map(outcomeOf)
  // Entries show own keys alone, and a changed prototype would hide the key from them.
  const entriesAt = async (field, codec, wire) =>
    (await read(codec, wire)).map((outcome) => outcome.issues ?? Object.entries(outcome.value[field]))

  test.each(KEYS)('reads %s as a field, and as the key of a record', async (key) => {
    const inner = { id: 1, [key]: 2 }
    const Declared = c.struct({ box: c.struct({ id: c.int, [key]: c.optional(c.int) }) })
    expect(await entriesAt('box', Declared, { box: inner })).toEqual([Object.entries(inner)])
    const Open = c.struct({ map: c.record(c.string, c.int) })
    expect(await entriesAt('map', Open, { map: inner })).toEqual([Object.entries(inner)])
  })

  test.each(KEYS)('does not inherit a value for %s when it is absent', async (key) => {
    const boxOf = (codec) => c.struct({ box: c.orEmpty(c.struct({ id: c.optional(c.int), [key]: codec })) })
    expect(await entriesAt('box', boxOf(c.optional(c.int)), { box: { id: 1 } })).toEqual([[['id', 1]]])
    for (const wire of [{ box: { id: 1 } }, { other: 1 }])
      expect(await read(boxOf(c.int), wire)).toMatchObject([{ issues: [{ code: 'missing' }] }])
  })

  test.each(KEYS)('reports %s under strict, and changes no prototype through it', async (key) => {
    const wire = { id: 1, [key]: { prototype: { polluted: 1 }, polluted: 1 } }
    const [{ issues }] = await read(c.strict(c.struct({ id: c.int })), wire)
    expect(new Set(issues.map(({ code }) => code))).toEqual(new Set(['unknown_key']))
    expect(await read(c.struct({ id: c.int }), wire)).toStrictEqual([{ value: { id: 1 } }])
    await read(c.unknown, wire)
    expect([{}, Object, Object.prototype.toString].filter((object) => 'polluted' in object)).toEqual([])
  })
})

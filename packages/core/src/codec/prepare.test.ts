import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { kernelEvents } from '@unmarshal/testing'
import { afterEach, expect, test, vi } from 'vitest'
import { generate } from '../extend.ts'
import * as c from '../index.ts'

afterEach(() => vi.unstubAllGlobals())

const Tree = c.lazy(() => c.struct({ name: at('about.name', c.string), kids: c.array(Tree) }))
const wire = { about: { name: 'a' }, kids: Array(99).fill({ about: { name: 'b' }, kids: [] }) }

test.skipIf(!generate('return true', {}))(
  'after prepare, nothing is left to compile, and the kernel reads a first short text',
  () => {
    const Text = json(Tree)
    expect(c.prepare(Text)).toBe(Text)
    const compile = vi.fn(Function)
    vi.stubGlobal('Function', compile)
    for (let use = 0; use < 3; use++) {
      const value = c.decodeOrThrow(Text, JSON.stringify(wire))
      expect([JSON.parse(Text.encode(value)), Text.is(value)]).toEqual([wire, true])
    }
    expect(kernelEvents(() => Text.decode(Buffer.from('{"about":{"name":""},"kids":[]}')))).toEqual([
      'document',
    ])
    expect(compile).not.toHaveBeenCalled()
  },
)

test('it takes one-way codecs and endless ones, and changes no result', () => {
  const endless = () => c.lazy(() => c.struct({ a: c.optional(endless()), b: c.optional(endless()) }))
  expect(c.decodeOrThrow(c.prepare(endless()), { a: {} })).toEqual({ a: {} })
  const Length = c.pipe(
    c.string,
    c.transform((text) => text.length),
  )
  expect(c.decodeOrThrow(c.prepare(json(c.array(Length))), '["ab"]')).toEqual([2])
})

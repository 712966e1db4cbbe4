// Law 8: wherever a secret stands in the input, it appears in no Left, and the reader does not throw.
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { anyCase, at, dottedKeys } from '@unmarshal/path'
import { maxLength } from '@unmarshal/refine'
import { describe, expect, test } from 'vitest'
import { allThatShows } from '../index.ts'
import { READERS } from './table.ts'

const [WORD, NUMBER] = ['hunter2xyzzy', 918_273_645]
/** Also finds a part of a secret, as an excerpt or a cut would show it. */
const LEAK = /hunt|ter2|xyzz|9182|3645/i

const accountOf = (mark) =>
  c.struct({
    login: c.struct({ password: mark(c.pipe(c.string, maxLength(12))) }),
    pin: at('card.pin', mark(c.int)),
    tokens: c.array(c.struct({ token: c.union([mark(c.int), mark(c.literal(WORD.slice(1, 2)))]) })),
    map: mark(c.record(c.string, c.int)),
  })
const Secret = accountOf((codec) => c.pipe(codec, c.sensitive()))
const Plain = accountOf((codec) => codec)
const WIRE = {
  login: { password: WORD },
  card: { pin: NUMBER },
  tokens: [{ token: NUMBER }],
  map: { [WORD]: NUMBER },
}

const MISFITS = [WORD, `${WORD}${WORD}`, NUMBER + 0.5, [WORD], [[NUMBER]], { a: WORD }]

/** Returns every copy of `wire` in which one value, container or the root is replaced by `misfit`. */
const withMisfit = (wire, misfit) => [
  misfit,
  ...Object.keys(typeof wire === 'object' ? wire : {}).flatMap((key) =>
    withMisfit(wire[key], misfit).map((part) => Object.assign(structuredClone(wire), { [key]: part })),
  ),
]

/** Returns the text cut off at every offset, with a stray byte at every offset, and without each of its quotes. */
const damaged = (text) =>
  [...text].flatMap((character, offset) => {
    const [before, after] = [text.slice(0, offset), text.slice(offset)]
    const strays = ['"', '\\', '\n', '%', '\xff'].map((stray) => before + stray + after)
    const unquoted = character === '"' ? [before + after.slice(1)] : []
    return [before, ...strays, ...unquoted].map((result) => Buffer.from(result, 'latin1'))
  })

describe.each(READERS)('$name', (reader) => {
  const leaksOf = async (codec, inputs) => {
    const lefts = []
    for (const input of inputs)
      for (const left of (await reader.read(codec, input)).filter(c.isLeft)) lefts.push([input, left])
    expect(lefts.length).toBeGreaterThan(inputs.length / 10)
    return lefts
      .filter(([, left]) => LEAK.test(allThatShows(left)))
      .map(([input, { left }]) => [Buffer.isBuffer(input) ? String(input) : input, c.formatErrors(left)])
  }

  const expectHidden = async (inputs) => {
    expect(await leaksOf(Secret, inputs)).toEqual([])
    // Without `sensitive` the same inputs do show it, which proves that a leak would be found.
    expect(await leaksOf(Plain, inputs)).not.toEqual([])
  }

  test('reads the record whose parts are then replaced', async () => {
    expect((await reader.read(Secret, reader.write(WIRE))).map(c.isRight)).toEqual([true])
  })

  test('hides a secret in the place of any value or container', () =>
    expectHidden(MISFITS.flatMap((misfit) => withMisfit(WIRE, misfit)).map(reader.write)))

  test('hides a secret key below a node that respells keys', async () => {
    const Keys = c.record(c.pipe(c.string, c.sensitive()), c.int)
    const map = { [WORD]: 'x' }
    const cases = [
      [anyCase(c.struct({ rows: c.array(c.struct({ MAP: Keys })) })), { rows: [{ map }] }],
      [c.struct({ map: dottedKeys(Keys) }), { map: { [WORD]: 1, [`${WORD}.a`]: 2 } }],
      [c.struct({ text: json(Keys) }), { text: JSON.stringify(map) }],
    ]
    for (const [codec, wire] of cases) expect(await leaksOf(codec, [reader.write(wire)])).toEqual([])
  })

  test.runIf(reader.takes !== 'variables')('hides the secrets of a text that is damaged at any offset', () =>
    expectHidden(damaged(reader.write(WIRE))),
  )

  test.runIf(reader.takes === 'source')('hides the secrets in the body of a failed response', async () => {
    const failed = () => [new Response(`bad password ${WORD}`, { status: 401 })]
    expect(await leaksOf(Secret, failed())).toEqual([])
    expect(await leaksOf(Plain, failed())).not.toEqual([])
  })

  test.runIf(reader.takes === 'source')(
    'does not quote a source of the wrong type in its exception',
    async () => {
      for (const source of [NUMBER, [NUMBER], { password: WORD }, [{ password: WORD }]]) {
        const error = await (async () => reader.read(Secret, source))().catch((error) => error)
        expect(error).toBeInstanceOf(TypeError)
        expect(error.message).not.toMatch(LEAK)
      }
    },
  )
})

import { inspect } from 'node:util'
import { arbitrary, sample } from '@unmarshal/arbitrary'
import * as c from '@unmarshal/core'
import { descriptionOf, someNode } from '@unmarshal/core/extend'
import { expect, test } from 'vitest'
import { Random, SEEDS } from './random.ts'
import { FromSchema } from './specimens/leaves.ts'
import { specimen } from './specimens/specimen.ts'
import { Recovering } from './specimens/users-own.ts'

const OVERRIDES = [
  [Recovering, arbitrary(c.int)],
  [FromSchema, arbitrary(c.struct({ a: c.tuple([c.int]) }))],
]

/** A codec of io-ts-types that shows no structure. */
const isOpaque = (codec) => someNode(descriptionOf(codec), (node) => node.name.startsWith('Option<'))

test.each(['decoded', 'wire'])('the %s values of any codec fit it', (side) => {
  // Each seed builds an arbitrary, which takes long.
  for (let seed = 0; seed < SEEDS / 4; seed++) {
    const { codec, mayRefuseOwn } = specimen(new Random(seed))
    const overrides = OVERRIDES.filter(([part]) =>
      someNode(descriptionOf(codec), ({ name }) => name === part.name),
    )
    const draw = () => sample(codec, { seed, side, overrides, count: 5 })
    if (isOpaque(codec)) expect(draw).toThrow(/^\$.*: cannot make a value of Option</)
    else
      for (const value of draw()) {
        const fits =
          side === 'wire'
            ? c.isRight(codec.decode(value))
            : codec.is(value) && (mayRefuseOwn || c.isRight(c.tryEncode(codec, value)))
        if (!fits) expect.fail(`seed ${seed}, ${codec.name}: ${inspect(value, { depth: null })}`)
      }
  }
})

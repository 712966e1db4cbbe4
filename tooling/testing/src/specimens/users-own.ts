// What users bring themselves: classes, collections, rules and kinds.
import * as c from '@unmarshal/core'
import { defineCodec, descriptionOf, FAILED, type Rule } from '@unmarshal/core/extend'
import { pattern, unique } from '@unmarshal/refine'

export class Money {
  readonly cents: number

  constructor(cents: number) {
    this.cents = cents
  }
}

export const newPrice = (): c.Codec<Money, number> =>
  c.pipe(
    c.int,
    c.map({
      is: (value) => value instanceof Money,
      decode: (cents) => new Money(cents),
      encode: (money) => money.cents,
    }),
  )

export const Price: c.Codec<Money, number> = newPrice()

export const Tags: c.Codec<Set<string>, string[]> = c.pipe(
  c.array(c.string),
  unique(),
  c.map({ is: (value) => value instanceof Set, decode: (list) => new Set(list), encode: (set) => [...set] }),
)

export const Bytes: c.Codec<Buffer, string> = c.pipe(
  c.string,
  pattern(/^([0-9a-f]{2})*$/),
  c.map({
    is: Buffer.isBuffer,
    decode: (hex): Buffer => Buffer.from(hex, 'hex'),
    encode: (bytes) => bytes.toString('hex'),
  }),
)

/** A rule whose methods use `this`. */
export class Below implements Rule<number> {
  readonly name = 'below'
  readonly bound: number

  constructor(bound: number) {
    this.bound = bound
  }

  test(value: number): boolean {
    return value < this.bound
  }
}

/** A kind that goes on after a part has failed, without `run.attempt`. */
export const Recovering: c.Codec<number> = defineCodec<number>({
  name: 'Recovering',
  is: c.int.is,
  decode(input, run) {
    const value = run.decode(descriptionOf(c.int), input)
    return value === FAILED ? 0 : (value as number)
  },
  encode: (value) => value,
})

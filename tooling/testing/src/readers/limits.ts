// The limits that readers have, each with a way to make input of exactly a given size.
import * as c from '@unmarshal/core'
import { lowerCase } from '@unmarshal/refine'

/** A limit of a reader. Input of the size `max` is read whole, and any larger input is a Left with this `code`. */
export interface Limit {
  readonly name: string
  readonly max: number
  readonly code: string
  readonly codec: c.CodecLike
  /** Options for the reader, if the limit is not its default. */
  readonly options?: object | undefined
  /** Returns an input of this size, and the value that it holds. `write` is the reader's. */
  make(size: number, write: (wire: unknown) => unknown): { input: unknown; value: unknown }
}

const Chain: c.CodecLike = c.lazy(() => c.struct({ n: c.optional(c.int), next: c.optional(Chain as never) }))

/** `levels` is how many containers the reader's input has around the record. */
export const depthLimit = (max: number, levels = 0): Limit => ({
  name: 'depth',
  max,
  code: 'too_deep',
  codec: Chain,
  make(depth, write) {
    let value: object = { n: 1 }
    for (let level = levels + 1; level < depth; level++) value = { next: value }
    return { input: write(value), value }
  },
})

export const digitsLimit: Limit = {
  name: 'digits',
  max: 1000,
  code: 'too_many_digits',
  codec: c.struct({ id: c.optional(c.bigint) }),
  make(digits, write) {
    const value = { id: BigInt('7'.repeat(digits)) }
    return { input: write(value), value }
  },
}

/** `framing` is how many bytes of the input do not count. The input is a `Buffer`, which lies outside the heap. */
export const bytesLimit = (max: number, framing = 0, options?: object): Limit => ({
  name: 'bytes',
  max,
  code: 'too_large',
  codec: c.struct({ first: c.optional(c.int), last: c.optional(c.int) }),
  options,
  make(size, write) {
    const [before, after] = String(write({ first: 1, padding: 'PAD', last: 2 })).split('PAD')
    const input = Buffer.alloc(size + framing, 'x')
    input.write(before)
    input.write(after, input.length - after.length)
    return { input, value: { first: 1, last: 2 } }
  },
})

const Numbers = c.struct({ list: c.array(c.int) })

export const indexLimit: Limit = {
  name: 'the length of a list with gaps',
  max: 1000,
  code: 'too_large',
  codec: Numbers,
  make: (length, write) => ({ input: write({ list: { 0: 1, [length - 1]: 2 } }), value: { list: [1, 2] } }),
}

export const fieldsLimit: Limit = {
  name: 'fields',
  max: 1000,
  code: 'too_large',
  codec: Numbers,
  make: (count) => ({ input: Array(count).fill('list=1').join('&'), value: { list: Array(count).fill(1) } }),
}

/** The codec copies the string at every alias, so that each one takes memory. */
const aliasLimit = (name: string, max: number, length: number): Limit => ({
  name,
  max,
  code: 'too_many_aliases',
  codec: c.array(c.pipe(c.string, lowerCase())),
  make(size) {
    const count = Math.ceil(size / length)
    const input = `- &a ${'X'.repeat(length)}\n${'- *a\n'.repeat(count)}`
    return { input, value: Array(count + 1).fill('x'.repeat(length)) }
  },
})

export const aliasLimits: readonly Limit[] = [
  aliasLimit('aliased values', 100_000, 1),
  aliasLimit('aliased characters', 10_000_000, 100_000),
]

import type * as c from '@unmarshal/core'

/** A codec, and a maker of wire values that it takes. */
export interface Sample {
  readonly codec: c.Codec<unknown, unknown>
  readonly wire: () => unknown
  /** Some values pass `is` and yet have no wire form, such as two lists of different lengths over one array. */
  readonly mayRefuse?: boolean
  /** Even some values that it decodes to have none, so that it cannot keep the law of the round trip. */
  readonly mayRefuseOwn?: boolean
}

export const of = (
  codec: c.CodecLike,
  wire: () => unknown,
  traits: Pick<Sample, 'mayRefuse' | 'mayRefuseOwn'> = {},
): Sample => ({ codec: codec as Sample['codec'], wire, ...traits })

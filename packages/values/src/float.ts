import type { Codec } from '@unmarshal/core'
import { codecOf, type Description, describe, verbatim } from '@unmarshal/core/extend'
import { describeSort } from './from-text.ts'

const ANY_NUMBER: Description = describeSort({
  name: 'float',
  expected: 'a number',
  kind: 'number',
  is: (value) => typeof value === 'number',
  schema: { type: 'number' },
})

/** `JSON.stringify` would write `null`. As text of its own, it is written under `nonFinite`, and refused without. */
const inJson = (): Description =>
  describe({ ...ANY_NUMBER, encode: (value) => (Number.isFinite(value) ? value : verbatim(String(value))) })

/**
 * A number that may be `NaN` or infinite. JSON holds those only with the option `nonFinite`.
 *
 * @example
 * float.is(Number.NaN) // => true
 */
export const float: Codec<number> = codecOf(
  describe({ ...ANY_NUMBER, inFormat: ({ name }) => (name === 'JSON' ? inJson() : undefined) }),
)

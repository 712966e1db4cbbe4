import { builtIn, type Codec } from '../../codec/codec.ts'
import type { Definition, FAILED } from '../../ground/description.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import type { Run } from '../../ground/run.ts'
import { show } from '../../words/show.ts'
import { primitive } from './primitive.ts'

/** JSON would turn `NaN` and the infinities into `null` without a word. */
export const finite = (value: number): number =>
  Number.isFinite(value) ? value : refuseToEncode(`expected a finite number, got ${show(value)}`)

const numeric = (
  type: string,
  expected: string,
  test: 'isFinite' | 'isSafeInteger',
): Definition<number, number> => ({
  ...primitive<number>(type, expected, 'number', Number[test], (input) => `Number.${test}(${input})`),
  encode: finite,
  compileEncode: (emit, value) => `${emit.constant(finite)}(${value})`,
})

/** A finite number. */
export const number: Codec<number> = builtIn(numeric('number', 'a number', 'isFinite'))

const decodeInt = (input: unknown, run: Run): number | typeof FAILED => {
  if (Number.isSafeInteger(input)) return input as number
  if (!Number.isInteger(input)) return run.mismatch('an integer', input)
  return run.report('unsafe_integer', `expected a safe integer, got ${input}; use bigint with json()`, input)
}

/** An integer that a number holds exactly: at most 2⁵³ − 1 from zero. */
export const int: Codec<number> = builtIn<number>({
  ...numeric('int', 'an integer', 'isSafeInteger'),
  decode: Object.assign(decodeInt, { passes: Number.isSafeInteger }),
  jsonSchema: () => ({ type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
})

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
  test: (input: unknown) => boolean,
  inline: (input: string) => string,
): Definition<number, number> => ({
  ...primitive<number>(type, expected, 'number', test, inline),
  encode: finite,
  compileEncode: (emit, value) => `${emit.constant(finite)}(${value})`,
})

/** `Number.isFinite` would have the engine box each float that it reads from a list. */
const inlineFinite = (input: string): string => `typeof ${input} === "number" && ${input} - ${input} === 0`

/** A finite number. */
export const number: Codec<number> = builtIn(numeric('number', 'a number', Number.isFinite, inlineFinite))

const decodeInt = (input: unknown, run: Run): number | typeof FAILED => {
  if (Number.isSafeInteger(input)) return input as number
  if (!Number.isInteger(input)) return run.mismatch('an integer', input)
  return run.report('unsafe_integer', `expected a safe integer, got ${input}; use bigint with json()`, input)
}

/** An integer that a number holds exactly: at most 2⁵³ − 1 from zero. */
export const int: Codec<number> = builtIn<number>({
  ...numeric('int', 'an integer', Number.isSafeInteger, (input) => `Number.isSafeInteger(${input})`),
  decode: Object.assign(decodeInt, { passes: Number.isSafeInteger }),
  jsonSchema: () => ({ type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
})

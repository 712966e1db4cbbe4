import { builtIn, type Codec } from '../../codec/codec.ts'
import { same } from '../../ground/description.ts'
import { kindOf } from '../../ground/values.ts'
import { oneOf, reportChoice } from '../../words/one-of.ts'
import { show } from '../../words/show.ts'

/** What `literal` takes. */
export type Literal = string | number | boolean | null

/**
 * One of the given values.
 *
 * @example
 * c.literal('open', 'closed').is('open') // => true
 */
export const literal = <const L extends readonly [Literal, ...Literal[]]>(...values: L): Codec<L[number]> => {
  if (!values.length) throw new TypeError('literal needs at least one value')
  const choices = { inputs: values }
  const allowed = new Set<unknown>(values)
  return builtIn<L[number]>({
    kind: 'literal',
    name: values.map(show).join(' | '),
    expected: oneOf(values),
    pure: true,
    choices,
    admits: (kind) => values.some((value) => kindOf(value) === kind),
    reads: () => ({}),
    decode: (input, run) => (allowed.has(input) ? (input as L[number]) : reportChoice(run, choices, input)),
    encode: same,
    compileDecode(emit, input) {
      const test =
        values.length > 8
          ? `${emit.constant(allowed)}.has(${input})`
          : values.map((value) => `${input} === ${emit.constant(value)}`).join(' || ')
      return emit.variable(`${test} ? ${input} : ${emit.interpret(input)}`)
    },
    compileEncode: (_, value) => value,
    jsonSchema: () => (allowed.size === 1 ? { const: values[0] } : { enum: [...allowed] }),
  })
}

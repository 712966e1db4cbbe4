import { type Definition, type Description, describe, FAILED } from '../ground/description.ts'
import { type Codec, toCodec } from './codec.ts'

/** A node that gives a value has succeeded, so the issues of the parts that it recovered from do not count. */
const recovering = ({ decode, compileDecode }: Description): Partial<Definition> => ({
  decode(input, run) {
    const before = run.countIssues()
    const value = decode(input, run)
    if (value !== FAILED) run.forgetIssues(before)
    return value
  },
  ...(compileDecode && {
    compileDecode(emit, input) {
      const before = emit.variable('run.countIssues()')
      const value = emit.variable(compileDecode(emit, input))
      emit.line(`if (mayFail && ${value} !== FAILED) run.forgetIssues(${before})`)
      return value
    },
  }),
})

/**
 * Makes a new kind of codec.
 *
 * @example
 * const Even = defineCodec<number>({
 *   name: 'Even',
 *   decode: (input, run) => (typeof input === 'number' && input % 2 === 0 ? input : run.mismatch('an even number', input)),
 *   encode: (value) => value,
 * })
 * Even.is(3) // => false
 */
export const defineCodec = <A, O = A>(definition: Definition<A, O>): Codec<A, O> => {
  const description = describe(definition)
  // The engine passes hooks around on their own, and one may use `this`.
  for (const [name, hook] of Object.entries(definition))
    if (typeof hook === 'function') Object.assign(description, { [name]: hook.bind(description) })
  // One that lists the inputs it takes has no parts to recover from.
  return toCodec(Object.assign(description, !description.choices && recovering(description)))
}

import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, type FAILED } from '../../ground/description.ts'
import type { Run } from '../../ground/run.ts'
import { wrapper } from '../../ground/wrapper.ts'

/** The same description, but an absent value is an issue, and so is one that it would read as absent. */
export const describePresent = (inner: Description): Description => {
  const missing = (run: Run): typeof FAILED => run.mismatch(inner.expected, undefined)
  return wrapper(inner, {
    kind: 'required',
    pure: !!inner.pure,
    admits: (kind) => kind !== 'undefined' && inner.admits(kind),
    choices: inner.choices && {
      ...inner.choices,
      inputs: inner.choices.inputs.filter((input) => input !== undefined),
    },
    decode(input, run) {
      const value = input === undefined ? input : run.decoderOf(inner)(input, run)
      return value === undefined ? missing(run) : value
    },
    encode: (value) => encodeWith(inner, value),
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(`if (${input} !== undefined) {`)
      emit.line(`${output} = ${emit.decode(inner, input)} }`)
      emit.line(`if (${output} === undefined) ${output} = ${emit.here(`${emit.constant(missing)}(run)`)}`)
      return output
    },
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: describePresent,
    decoded: () => describePresent(decodedSide(inner)),
  })
}

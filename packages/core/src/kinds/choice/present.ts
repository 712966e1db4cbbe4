import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, type FAILED } from '../../ground/description.ts'
import type { Run } from '../../ground/run.ts'
import { wrapper } from '../../ground/wrapper.ts'

/**
 * The same description, but an absent value is an issue, and so is one that it would read as absent.
 * An input that passes `isExempt` is returned as it is, even if `inner` would reject it.
 */
export const describePresent = (inner: Description, isExempt?: (input: unknown) => boolean): Description => {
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
      if (isExempt?.(input)) return input
      const value = input === undefined ? input : run.decoderOf(inner)(input, run)
      return value === undefined ? missing(run) : value
    },
    encode: (value) => encodeWith(inner, value),
    compileDecode(emit, input) {
      const output = emit.variable()
      const exemption = isExempt
        ? `if (${emit.constant(isExempt)}(${input})) ${output} = ${input}; else `
        : ''
      emit.line(`${exemption}if (${input} !== undefined) {`)
      emit.line(`${output} = ${emit.decode(inner, input)} }`)
      emit.line(`if (${output} === undefined) ${output} = ${emit.here(`${emit.constant(missing)}(run)`)}`)
      return output
    },
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: (other) => describePresent(other, isExempt),
    decoded: () => describePresent(decodedSide(inner), isExempt),
  })
}

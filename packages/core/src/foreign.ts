import type { Type } from 'io-ts'
import { type Definition, FAILED } from './description.ts'
import type { State } from './engine/run.ts'
import { contextAt, toFinding } from './errors/context.ts'

/** Defines an io-ts codec as a black box, which reads its whole input. */
export const foreign = (type: Type<unknown>): Definition => {
  const { _tag, value } = type as { _tag?: string; value?: unknown }
  const choices = _tag === 'LiteralType' ? { inputs: [value] } : undefined
  return {
    kind: 'foreign',
    name: type.name,
    choices,
    ...(!choices && { is: type.is }),
    encode: (decoded) => type.encode(decoded),
    decode(input, run) {
      const state = run as State
      const context = contextAt(state.context ?? [{ key: '', type }], run.path, input)
      context.push({ ...context.pop(), type, actual: input } as (typeof context)[number])
      state.isInForeign = true
      const result = type.validate(input, context)
      state.isInForeign = false
      if (result._tag === 'Right') return result.right
      if (!result.left.length) return run.mismatch(type.name, input)
      for (const finding of result.left.map(toFinding)) {
        if (finding.code === 'too_deep') state.abort(input)
        run.report(finding.code, finding.message, finding.value, {
          ...finding,
          path: finding.path.slice(run.path.length),
        })
      }
      return FAILED
    },
  }
}

import type { Type } from 'io-ts'
import { contextAt, toFinding } from '../engine/errors.ts'
import { type Cache, type Choices, type Description, describe, FAILED, guard } from '../ground/description.ts'
import { isKind } from '../ground/node-kind.ts'

interface Tagged {
  readonly _tag?: string
  readonly value?: unknown
  readonly keys?: object
  readonly types?: readonly Tagged[]
}

/** The values of a `literal`, a `keyof`, or a union of those. */
const valuesOf = ({ _tag, value, keys = {}, types = [] }: Tagged): unknown[] | undefined => {
  if (_tag === 'LiteralType') return [value]
  if (_tag === 'KeyofType') return Object.keys(keys)
  const members = _tag === 'UnionType' ? types.map(valuesOf) : [undefined]
  return members.includes(undefined) ? undefined : members.flat()
}

/** A clone with another `validate` keeps the `_tag` of its original, and may take more than that lists. */
const choicesOf = (type: Type<unknown>, inputs: unknown[]): Choices => ({
  inputs,
  matches: (input) => type.decode(input)._tag === 'Right',
})

/** The io-ts codec that a description calls, if it is one of those. Such a codec gets a new description at each use. */
export const foreignCodecOf = (description: Description): Type<unknown> | undefined =>
  isKind(description, 'foreign') ? ((description.cache as Cache).codec as Type<unknown>) : undefined

/** What an io-ts codec takes, if it lists that. */
export const listedValuesOf = (description: Description): Choices | undefined => {
  const type = foreignCodecOf(description)
  const inputs = type && valuesOf(type as Tagged)
  return type && inputs && choicesOf(type, inputs)
}

/** Describes an io-ts codec as a black box, which reads its whole input. */
export const describeForeign = (type: Type<unknown>): Description => {
  const { _tag, value } = type as Tagged
  const description = describe({
    kind: 'foreign',
    name: type.name,
    is: type.is,
    ...(_tag === 'LiteralType' && {
      choices: choicesOf(type, [value]),
      decoded: () => describe({ ...guard(type.name, type.is), choices: { inputs: [value] } }),
    }),
    encode: (decoded) => type.encode(decoded),
    decode(input, run) {
      const result = run.callForeign((outer = [{ key: '', type }]) => {
        const context = contextAt(outer, run.path, input)
        context.push({ ...context.pop(), type, actual: input } as (typeof context)[number])
        return type.validate(input, context)
      })
      if (result._tag === 'Right') return result.right
      if (!result.left.length) return run.mismatch(type.name, input)
      for (const finding of result.left.map(toFinding)) {
        if (finding.code === 'too_deep') run.abort(input)
        run.report(finding.code, finding.message, finding.value, {
          ...finding,
          path: finding.path.slice(run.path.length),
        })
      }
      return FAILED
    },
  })
  ;(description.cache as Cache).codec = type
  return description
}

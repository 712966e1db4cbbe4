import { builtIn, type Codec } from '../../codec/codec.ts'
import type { Description } from '../../ground/description.ts'
import type { JsonSchema } from '../../ground/schema-writer.ts'
import { show } from '../../words/show.ts'
import { leaf } from './primitive.ts'

interface Wire {
  string: string
  number: number
}

interface Conversion<A, K extends keyof Wire> {
  readonly name: string
  readonly expected: string
  readonly from: K
  readonly to: Description
  /** Gives the value, or a string: the reason why there is none, empty if `expected` says it all. */
  readonly parse: (input: Wire[K]) => A | string
  readonly print: (value: A) => Wire[K]
  readonly schema: JsonSchema
}

/** A codec for a value that travels as a string or a number. */
export const converted = <A, K extends keyof Wire>(conversion: Conversion<A, K>): Codec<A, Wire[K]> => {
  const { name, expected, from, to, parse, print, schema } = conversion
  return builtIn<A, Wire[K]>({
    ...leaf(name, expected, from),
    decode(input, run) {
      if (typeof input !== from) return run.mismatch(expected, input)
      const value = parse(input as Wire[K])
      if (typeof value !== 'string') return value
      const message = `expected ${expected}, got ${show(input)}${value && `; ${value}`}`
      return run.report('invalid_format', message, input, { params: { format: name } })
    },
    encode: print,
    decoded: () => to,
    compileDecode(emit, input) {
      const value = emit.variable(`typeof ${input} === "${from}" ? ${emit.constant(parse)}(${input}) : ""`)
      emit.line(`if (typeof ${value} === "string") ${value} = ${emit.interpret(input)}`)
      return value
    },
    compileEncode: (emit, value) => `${emit.constant(print)}(${value})`,
    jsonSchema: () => ({ type: from, ...schema }),
  })
}

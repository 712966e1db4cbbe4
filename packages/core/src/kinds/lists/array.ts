import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import { givesInput } from './gives-input.ts'

/** With `keep`, the items that it refuses are left out as they are decoded, so no longer list is built. */
export const describeArray = (item: Description, keep?: (item: unknown) => unknown): Description =>
  describe({
    kind: keep ? 'filtered' : 'array',
    name: `Array<${item.name}>`,
    expected: 'an array',
    pure: !!item.pure && !keep,
    admits: (kind) => kind === 'array',
    decode(input, run) {
      if (!Array.isArray(input)) return run.mismatch('an array', input)
      const output = []
      let failed = false
      for (let index = 0; index < input.length; index++) {
        const value = run.decode(item, input[index], index)
        if (value === FAILED) {
          failed = true
          if (run.isFull()) break
        } else if (!keep || keep(value)) output.push(value)
      }
      return failed ? FAILED : output
    },
    encode: (items: unknown[]) => Array.from(items, (value) => encodeWith(item, value)),
    compileDecode(emit, input) {
      const [output, failed, index] = [emit.variable(), emit.variable('false'), emit.variable('0')]
      const isKept = emit.ownsInput && !keep && givesInput(item)
      emit.line(
        `if (Array.isArray(${input})) { ${output} = ${isKept ? input : keep ? '[]' : `new Array(${input}.length)`}`,
      )
      emit.line(`for (; ${index} < ${input}.length; ${index}++) {`)
      const value = emit.decode(item, emit.variable(`${input}[${index}]`), index)
      const store = keep
        ? `if (${emit.constant(keep)}(${value})) ${output}.push(${value})`
        : `${output}[${index}] = ${value}`
      emit.line(
        `if (mayFail && ${value} === FAILED) { ${failed} = true; if (run.isFull()) break } else { ${isKept ? '' : store} }`,
      )
      emit.line(`} if (${failed}) ${output} = FAILED } else ${output} = ${emit.interpret(input)}`)
      return output
    },
    compileEncode(emit, items) {
      const [output, index] = [emit.variable(`new Array(${items}.length)`), emit.variable('0')]
      emit.line(`for (; ${index} < ${items}.length; ${index}++) {`)
      emit.line(`${output}[${index}] = ${emit.encode(item, emit.variable(`${items}[${index}]`))} }`)
      return output
    },
    decoded: () => describeArray(decodedSide(item)),
    mapItems: (change) => describeArray(change(item), keep),
    reads: () => ({ items: item }),
    jsonSchema: (writer) => ({ type: 'array', items: writer.of(item) }),
  })

/**
 * An array whose items all fit one codec.
 *
 * @example
 * c.decodeOrThrow(c.array(c.numberFromString), ['1', '2']) // => [1, 2]
 */
export const array = <C extends CodecLike>(item: C): Codec<C['_A'][], C['_O'][], WiderIf<C, InputOf<C>[]>> =>
  toCodec(describeArray(descriptionOf(item)))

import { type Codec, type CodecLike, descriptionOf, type InputOf, toCodec } from '../../codec/codec.ts'
import { shareWork } from '../../engine/shared-work.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import type { Run } from '../../ground/run.ts'
import { describeArray } from './array.ts'

const describeOneOrMany = (item: Description): Description => {
  const list = describeArray(item)
  const decodeOne = (input: unknown, run: Run): unknown => {
    const value = run.decode(item, input)
    return value === FAILED ? FAILED : [value]
  }
  return describe({
    kind: 'oneOrMany',
    name: `OneOrMany<${item.name}>`,
    expected: `${item.expected} or an array`,
    pure: !!item.pure,
    admits: (kind) => kind === 'array' || (kind !== 'undefined' && item.admits(kind)),
    decode(input, run) {
      if (input === undefined) return run.mismatch(`${item.expected} or an array`, input)
      if (!Array.isArray(input)) return decodeOne(input, run)
      if (!item.admits('array')) return run.decode(list, input)
      // An item that is an array itself is read as one only where the input is no list of such.
      const outer = shareWork(run, [list, item])
      const mark = run.memoInUse()?.mark() ?? 0
      const many = run.attempt(list, input)
      if (many.value === FAILED) run.memoInUse()?.release(mark, 'all')
      const one = many.value === FAILED ? run.attempt(item, input) : many
      run.useMemo(outer)
      return one === many || one.value === FAILED ? run.adopt(many) : [run.adopt(one)]
    },
    encode: list.encode,
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(`if (${!item.admits('array')} && Array.isArray(${input})) {`)
      emit.line(`${output} = ${emit.decode(list, input)} } else ${output} = ${emit.interpret(input)}`)
      return output
    },
    compileEncode: (emit, items) => emit.encode(list, items),
    mapParts: (change) => describeOneOrMany(change(item)),
    decoded: () => decodedSide(list),
    reads: () => ({ at: [[[], item]], items: item }),
    jsonSchema: (writer) => ({ anyOf: [writer.of(item), writer.of(list)] }),
  })
}

/**
 * A list, for which a single item may stand. It is always written as a list.
 *
 * @example
 * c.decodeOrThrow(c.oneOrMany(c.int), 5) // => [5]
 */
export const oneOrMany = <C extends CodecLike>(
  item: C,
): Codec<C['_A'][], C['_O'][], Exclude<InputOf<C>, undefined> | InputOf<C>[]> =>
  toCodec(describeOneOrMany(descriptionOf(item)))

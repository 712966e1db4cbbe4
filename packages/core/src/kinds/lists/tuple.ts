import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'

const items = (count: number): string => `${count} item${count === 1 ? '' : 's'}`

const describeTuple = (members: readonly Description[]): Description => {
  const { length } = members
  return describe({
    kind: 'tuple',
    name: `[${members.map((member) => member.name).join(', ')}]`,
    expected: 'an array',
    pure: members.every((member) => member.pure),
    admits: (kind) => kind === 'array',
    decode(input, run) {
      if (!Array.isArray(input)) return run.mismatch('an array', input)
      if (input.length !== length)
        return run.report('invalid_length', `expected ${items(length)}, got ${input.length}`, input, {
          params: { length },
        })
      const output = members.map((member, index) => run.decode(member, input[index], index))
      return output.includes(FAILED) ? FAILED : output
    },
    encode: (values: unknown[]) => members.map((member, index) => encodeWith(member, values[index])),
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(`if (Array.isArray(${input}) && ${input}.length === ${length}) {`)
      const values = members.map((member, index) =>
        emit.decode(member, emit.variable(`${input}[${index}]`), `${index}`),
      )
      const failed = values.map((value) => `${value} === FAILED`).join(' || ') || 'false'
      emit.line(`${output} = ${failed} ? FAILED : [${values}] } else ${output} = ${emit.interpret(input)}`)
      return output
    },
    compileEncode: (emit, values) =>
      `[${members.map((member, index) => emit.encode(member, emit.variable(`${values}[${index}]`)))}]`,
    decoded: () => describeTuple(members.map(decodedSide)),
    mapItems: (change) => describeTuple(members.map((member) => change(member))),
    reads: () => ({ at: members.map((member, index) => [[index], member]) }),
    jsonSchema: (writer) => ({
      type: 'array',
      ...(length > 0 && { prefixItems: members.map((member) => writer.of(member)) }),
      minItems: length,
      maxItems: length,
    }),
  })
}

/**
 * An array of a fixed length, with a codec for each place.
 *
 * @example
 * c.tuple([c.string, c.int]).is(['a', 1]) // => true
 */
export const tuple = <const M extends readonly CodecLike[]>(
  members: M,
): Codec<{ -readonly [K in keyof M]: M[K]['_A'] }, { -readonly [K in keyof M]: M[K]['_O'] }> =>
  toCodec(describeTuple(members.map(descriptionOf)))

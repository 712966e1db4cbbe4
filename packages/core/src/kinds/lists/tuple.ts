import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderInput,
} from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { wouldRead } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import { equals } from '../../ground/equality.ts'
import type { Run } from '../../ground/run.ts'
import { givesInput } from './gives-input.ts'
import type { TupleOf } from './tuple-types.ts'

const items = (count: number): string => `${count} item${count === 1 ? '' : 's'}`

const describeTuple = (members: readonly Description[], rest: Description | undefined): Description => {
  const { length } = members
  const all = rest ? [...members, rest] : members
  // Not before the first use: a lazy codec may not be defined yet.
  let fewest: number | undefined
  const minLength = (): number => {
    fewest ??= members.findLastIndex((member) => member.admits('undefined') !== true) + 1
    return fewest
  }

  /** An absent item at the end stays absent, as JSON would make it `null`. */
  const trimmed = (values: unknown[]): unknown[] => {
    while (values.length > minLength() && values.length <= length && values.at(-1) === undefined) values.pop()
    return values
  }

  const reportLength = (input: readonly unknown[], run: Run): typeof FAILED => {
    const min = minLength()
    const [expected, params] = rest
      ? [`at least ${items(min)}`, { min }]
      : min === length
        ? [items(length), { length }]
        : [`${min} to ${items(length)}`, { min, max: length }]
    return run.report('invalid_length', `expected ${expected}, got ${input.length}`, input, { params })
  }

  const decode = (input: unknown, run: Run): unknown => {
    if (!Array.isArray(input)) return run.mismatch('an array', input)
    if (input.length < minLength() || (!rest && input.length > length)) return reportLength(input, run)
    const output = members.map((member, index) => run.decode(member, input[index], index))
    for (
      let index = length;
      rest && index < input.length && !(output.at(-1) === FAILED && run.isFull());
      index++
    )
      output.push(run.decode(rest, input[index], index))
    return output.includes(FAILED) ? FAILED : trimmed(output)
  }

  /** The values up to an absent one, if reading would give all that follow it by default. JSON has no gaps. */
  const beforeGap = (values: unknown[]): unknown[] | undefined => {
    const gap = members.findIndex((_, index) => index >= minLength() && values[index] === undefined)
    const isImplied = (value: unknown, index: number): boolean =>
      index <= gap || (index < length && equals(value, wouldRead(members[index], undefined)))
    return gap >= 0 && values.every(isImplied) ? values.slice(0, gap) : undefined
  }

  const encode = (values: unknown[]): unknown[] => {
    const count = beforeGap(values)?.length ?? (rest ? Math.max(values.length, length) : length)
    return trimmed(
      Array.from({ length: count }, (_, index) => encodeWith(members[index] ?? rest, values[index])),
    )
  }

  /** The code for an array of these values. */
  const emitTuple = (emit: Emitter, values: readonly string[]): string =>
    minLength() < length ? `${emit.constant(trimmed)}([${values}])` : `[${values}]`

  return describe({
    kind: 'tuple',
    name: `[${[...members.map((member) => member.name), ...(rest ? [`...${rest.name}`] : [])].join(', ')}]`,
    expected: 'an array',
    pure: all.every((member) => member.pure),
    admits: (kind) => kind === 'array',
    decode,
    encode,
    // Further items are left to the plain function, which runs their own compiled one.
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(
        `if (Array.isArray(${input}) && ${input}.length >= ${minLength()} && ${input}.length <= ${length}) {`,
      )
      const values = members.map((member, index) =>
        emit.decode(member, emit.variable(`${input}[${index}]`), `${index}`),
      )
      const failed = values.map((value) => `${value} === FAILED`).join(' || ') || 'false'
      const tuple = emit.ownsInput && members.every(givesInput) ? input : emitTuple(emit, values)
      emit.line(`${output} = ${failed} ? FAILED : ${tuple} } else ${output} = ${emit.interpret(input)}`)
      return output
    },
    ...(!rest && {
      compileEncode: (emit, values) =>
        minLength() < length - 1
          ? `${emit.constant(encode)}(${values})`
          : emitTuple(
              emit,
              members.map((member, index) => emit.encode(member, emit.variable(`${values}[${index}]`))),
            ),
    }),
    decoded: () => describeTuple(members.map(decodedSide), rest && decodedSide(rest)),
    mapItems: (change) =>
      describeTuple(
        members.map((member) => change(member)),
        rest && change(rest),
      ),
    reads: () => ({ at: members.map((member, index) => [[index], member]), ...(rest && { items: rest }) }),
    jsonSchema: (writer) => ({
      type: 'array',
      ...(length > 0 && { prefixItems: members.map((member) => writer.of(member)) }),
      minItems: minLength(),
      ...(rest ? { items: writer.of(rest) } : { maxItems: length }),
    }),
  })
}

/**
 * An array with a codec for each place. Items at its end that are `optional` or have a default may be absent,
 * and `rest` reads any that follow.
 *
 * @example
 * c.tuple([c.string, c.optional(c.int)]).is(['a']) // => true
 * c.tuple([c.string], { rest: c.int }).is(['a', 1, 2]) // => true
 */
export const tuple = <const M extends readonly CodecLike[], R extends CodecLike = never>(
  members: M,
  { rest }: { readonly rest?: R } = {},
): Codec<
  TupleOf<{ -readonly [K in keyof M]: M[K]['_A'] }, NoInfer<R>['_A']>,
  TupleOf<{ -readonly [K in keyof M]: M[K]['_O'] }, NoInfer<R>['_O']>,
  [WiderInput<M[number] | R>] extends [never]
    ? never
    : TupleOf<{ -readonly [K in keyof M]: InputOf<M[K]> }, InputOf<R>>
> => toCodec(describeTuple(members.map(descriptionOf), rest && descriptionOf(rest)))

import type { Codec } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  describe,
  type FAILED,
  type JsonSchema,
  type Kind,
  type Run,
  refuseToEncode,
  show,
} from '@unmarshal/core/extend'

/** Why a text is no value. An empty reason adds nothing to "expected X". */
export class Refusal {
  readonly reason: string

  constructor(reason = '') {
    this.reason = reason
  }
}

/** A sort of decoded value. */
export interface Sort {
  readonly name: string
  readonly expected: string
  readonly kind: Kind
  is(value: unknown): boolean
  /** Absent where JSON cannot hold it. */
  readonly schema?: JsonSchema
}

export const describeSort = ({ name, expected, kind, is, schema }: Sort): Description =>
  describe({
    kind: 'scalar',
    name,
    expected,
    pure: true,
    admits: (given) => given === kind,
    decode: (value, run) => (is(value) ? value : run.mismatch(expected, value)),
    encode: (value) => value,
    reads: () => ({}),
    jsonSchema: (writer) => schema ?? writer.inexpressible(expected),
  })

/** A value that travels as a string. */
export interface Spelling<A> {
  readonly name: string
  readonly expected: string
  readonly sort: Sort
  /** For a form with a part that repeats: a regular expression would run out of stack on millions of those. */
  readonly maxLength?: number
  parse(text: string): A | Refusal
  print(value: A): string
  readonly schema: JsonSchema
}

export const reportFormat = (
  run: Run,
  { name, expected }: Pick<Sort, 'name' | 'expected'>,
  input: unknown,
  reason: string,
): typeof FAILED =>
  run.report('invalid_format', `expected ${expected}, got ${show(input)}${reason && `; ${reason}`}`, input, {
    params: { format: name },
  })

export const requireSort = <A>(sort: Sort, value: A): A =>
  sort.is(value) ? value : refuseToEncode(`expected ${sort.expected}, got ${show(value)}`)

export const fromText = <A>(spelling: Spelling<A>): Codec<A, string> => {
  const { name, expected, sort, parse, print, schema, maxLength = Infinity } = spelling
  return codecOf(
    describe({
      kind: 'scalar',
      name,
      expected,
      pure: true,
      admits: (kind) => kind === 'string',
      decode(input, run) {
        if (typeof input !== 'string') return run.mismatch(expected, input)
        const value = input.length > maxLength ? new Refusal('it is too long') : parse(input)
        return value instanceof Refusal ? reportFormat(run, spelling, input, value.reason) : value
      },
      encode: (value) => print(requireSort(sort, value as A)),
      decoded: () => describeSort(sort),
      reads: () => ({}),
      jsonSchema: () => ({ type: 'string', ...schema }),
    }),
  )
}

/** A JSON Schema pattern is an expression without flags. */
export const matching = ({ source }: RegExp): JsonSchema => ({ pattern: source })

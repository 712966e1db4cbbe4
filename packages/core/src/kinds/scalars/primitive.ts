import { type Definition, type Reads, same } from '../../ground/description.ts'
import type { Run } from '../../ground/run.ts'
import type { Kind } from '../../ground/values.ts'

/** What all codecs for single values share. */
export const leaf = (name: string, expected: string, kind: Kind) =>
  ({
    kind: 'scalar',
    name,
    expected,
    pure: true,
    admits: (other: Kind): boolean => other === kind,
    reads: (): Reads => ({}),
  }) as const

/** A `decode` that gives its input where that `passes`. The test goes with the function, so a node with another has none. */
export type PassThrough = Definition['decode'] & { readonly passes?: (input: unknown) => boolean }

/** Defines a value that is the same on the wire. `inline` is `test` as source code. */
export const primitive = <A>(
  type: string,
  expected: string,
  kind: Kind,
  test: (input: unknown) => boolean,
  inline: (input: string) => string,
): Definition<A, A> => ({
  ...leaf(type, expected, kind),
  decode: Object.assign(
    (input: unknown, run: Run) => (test(input) ? (input as A) : run.mismatch(expected, input)),
    { passes: test },
  ),
  encode: same,
  compileDecode: (emit, input) => emit.variable(`${inline(input)} ? ${input} : ${emit.interpret(input)}`),
  compileEncode: (_, value) => value,
  jsonSchema: () => ({ type }),
})

// The four cases of moltar's typescript-runtime-type-benchmarks, on an object of the same shape.
import * as c from '@unmarshal/core'
import * as S from 'sury'
import Type from 'typebox'
import { Compile } from 'typebox/compile'
import * as z from 'zod'
import { rightOf } from '../job.ts'
import { type Row, race } from '../row.ts'

const objectOf = <T>(object: (fields: Record<string, T>) => T, number: T, string: T, boolean: T): T =>
  object({
    count: number,
    change: number,
    largest: number,
    label: string,
    text: string,
    isOpen: boolean,
    inner: object({ label: string, count: number, isOpen: boolean }),
  })

// Several inputs, so that the engine cannot work the answer out once.
const inputs: unknown[] = Array.from({ length: 20 }, (_, count) => ({
  count,
  change: -1,
  largest: Number.MAX_VALUE,
  label: 'outer',
  text: 'a long text '.repeat(90),
  isOpen: true,
  inner: { label: 'inner', count, isOpen: false },
}))

export async function* moltar(): AsyncGenerator<Row> {
  const group = "moltar's cases, 20 calls"
  for (const isStrict of [false, true]) {
    const unknownKeys = isStrict ? 'reject' : 'strip'
    const { decode, is } = objectOf<c.CodecLike>(
      (fields) => c.struct(fields, { unknownKeys }),
      c.number,
      c.string,
      c.boolean,
    ) as c.Codec<unknown>
    const zod = z.compile(
      objectOf<z.ZodType>(isStrict ? z.strictObject : z.object, z.number(), z.string(), z.boolean()),
    )
    const sury = S.parseAsResult(
      objectOf<unknown>(
        (fields) => (isStrict ? S.strict(S.schema(fields)) : S.schema(fields)),
        S.number,
        S.string,
        S.boolean,
      ) as S.Schema<unknown, unknown>,
    )
    const typebox = Compile(
      objectOf<Type.TSchema>(
        (fields) => Type.Object(fields, isStrict ? { additionalProperties: false } : {}),
        Type.Number(),
        Type.String(),
        Type.Boolean(),
      ),
    )
    yield race(
      group,
      isStrict ? 'parseStrict' : 'parseSafe',
      () => inputs.map((input) => rightOf(decode(input))),
      {
        Sury: () => inputs.map((input) => sury(input).value),
        Zod: () => inputs.map((input) => zod.safeParse(input).data),
      },
    )
    yield race(group, isStrict ? 'assertStrict' : 'assertLoose', () => inputs.map((input) => is(input)), {
      Sury: () => inputs.map((input) => sury(input).success),
      TypeBox: () => inputs.map((input) => typebox.Check(input)),
    })
  }
}

import * as c from '@unmarshal/core'
import * as t from 'io-ts'
import { expectTypeOf, test } from 'vitest'
import {
  between,
  brand,
  check,
  checkFields,
  clamp,
  maxLength,
  min,
  nonEmpty,
  normalize,
  trim,
  unique,
} from './index.ts'

test('a branded id comes from its codec alone', () => {
  const UserId = c.pipe(c.string, nonEmpty(), brand<'UserId'>())
  const OrderId = c.pipe(c.string, brand<'OrderId'>())
  expectTypeOf(UserId._A).toExtend<string>()
  expectTypeOf<string>().not.toExtend<c.TypeOf<typeof UserId>>()
  expectTypeOf(OrderId._A).not.toExtend<c.TypeOf<typeof UserId>>()
  expectTypeOf(UserId._O).toEqualTypeOf<string>()
  expectTypeOf(c.pipe(UserId, trim(), maxLength(9))._A).toEqualTypeOf<c.TypeOf<typeof UserId>>()
})

test('steps keep the codec as it was', () => {
  const Form = c.struct({ kind: c.literal('form'), a: c.string, b: c.string, n: c.int })
  const Checked = c.pipe(
    Form,
    check((form) => form.n > 0, { message: 'positive', at: 'n' }),
    checkFields(['a', 'b'], ({ a, b }) => a === b, { message: 'same', at: 'b' }),
    normalize((form) => ({ ...form, n: form.n + 0 })),
    check((form) => form.a !== '', 'filled'),
  )
  expectTypeOf(Checked).toEqualTypeOf<typeof Form>()
  expectTypeOf(c.taggedUnion('kind', [Checked])._A).toEqualTypeOf<c.TypeOf<typeof Form>>()
  expectTypeOf(
    c.pipe(
      c.array(Form),
      nonEmpty(),
      unique('n'),
      unique((form) => form.a),
      unique(),
    )._A,
  ).toEqualTypeOf<c.TypeOf<typeof Form>[]>()
  expectTypeOf(c.pipe(c.literal(1, 2), between(1, 13))._A).toEqualTypeOf<1 | 2>()
  expectTypeOf(c.pipe(c.bigint, min(0), clamp({ max: 5n }))._A).toEqualTypeOf<bigint>()
  expectTypeOf(c.pipe(t.string, nonEmpty())).toEqualTypeOf<c.Codec<string>>()
  const positive = check((n: number) => n > 0, 'positive')
  expectTypeOf(c.pipe(c.numberFromString, positive)).toEqualTypeOf<c.Codec<number, string>>()
})

test('a type guard narrows', () => {
  expectTypeOf(
    c.pipe(
      c.string,
      check((s): s is `#${string}` => s.startsWith('#'), 'hash'),
    )._A,
  ).toEqualTypeOf<`#${string}`>()
  expectTypeOf(
    c.pipe(
      c.nullable(c.string),
      check((s) => s !== null),
      nonEmpty(),
    )._A,
  ).toEqualTypeOf<string>()
})

test('a step for another type is refused', () => {
  // @ts-expect-error a number has no length
  c.pipe(c.int, nonEmpty())
  // @ts-expect-error a date is no number
  c.pipe(c.dateTime, min(0))
  const Pair = c.struct({ a: c.int, b: c.int })
  c.pipe(
    Pair,
    // @ts-expect-error no such field
    check(() => true, { at: 'z' }),
  )
  c.pipe(
    Pair,
    // @ts-expect-error the predicate sees only its own fields
    checkFields(['a'], (fields) => fields.b > 0),
  )
})

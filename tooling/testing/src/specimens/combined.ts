import * as c from '@unmarshal/core'
import { at, firstOf, inline, renameKeys } from '@unmarshal/path'
import { check, minLength, normalize, trim } from '@unmarshal/refine'
import type { Random } from '../random.ts'
import { of, type Sample } from './sample.ts'
import { newPrice, Price } from './users-own.ts'

const REJECT = { unknownKeys: 'reject' } as const

/** Makers of structs that come from other structs. */
export const reshaped = (random: Random, { codec, wire }: Sample): (() => Sample)[] => {
  const base = c.struct({ a: codec, name: at('id.name', c.string), b: c.int })
  const whole = (): object => ({ a: wire(), id: { name: 'a' }, b: 1 })
  return [
    () =>
      of(c.extend(base, { b: c.nullable(c.int), id: at('id.id', c.int) }), () => ({
        ...whole(),
        id: { name: '', id: 1 },
      })),
    () => of(random.pick([c.pick, c.omit])(base, random.pick([['a'], ['a', 'b']] as const)), whole),
    () => of(c.required(c.partial(base)), whole),
    () =>
      of(c.strict(c.extend(base, { a: c.array(c.struct({ b: c.int })), id: at('id.a.b', c.int) })), () => ({
        a: [{ b: 1 }],
        id: { name: '', a: { b: 1 } },
        b: 1,
      })),
    () =>
      of(
        c.strict(
          c.struct({
            id: c.struct({ a: c.int }),
            b: at('id.b', c.int),
            in: inline(c.optional(c.struct({ name: c.string }))),
          }),
        ),
        () => ({ id: { a: 1, b: 2 }, ...random.pick([{}, { name: '' }]) }),
      ),
    () =>
      of(c.intersection([c.struct({ a: codec }, REJECT), c.struct({ b: c.int }, REJECT)]), () => ({
        a: wire(),
        b: 1,
      })),
    () => of(c.tuple([c.int], { rest: base }), () => [1, ...random.some(2, whole)]),
    () => of(c.oneOrMany(base), () => random.pick([whole(), [whole()]])),
    () =>
      of(c.struct({ a: c.orEmpty(c.array(codec)), b: c.orEmpty(c.partial(base)) }), () => ({
        a: random.pick([null, {}, [wire()]]),
        b: random.pick([[], whole()]),
      })),
    () =>
      of(
        renameKeys(c.array(c.struct({ userId: c.struct({ zipCode: c.int }) })), 'snake_case', { deep: true }),
        () => [{ user_id: { zip_code: 1 } }],
      ),
    () =>
      of(
        c.struct({
          id: c.int,
          in: inline(
            c.taggedUnion('name', [c.struct({ name: c.literal('open'), a: codec })], {
              unknownTag: 'other',
              fallback: c.struct({ b: c.int }),
            }),
          ),
        }),
        () => ({
          id: 1,
          ...random.pick([
            { name: 'open', a: wire() },
            { name: 'a', b: 1 },
          ]),
        }),
      ),
    () => of(c.partial(base), () => random.pick([whole(), {}, { id: {} }])),
    () =>
      of(c.partial(c.struct({ x: at('a[0]', c.int), y: at('a[1]', c.int), b: codec })), () =>
        random.pick([{}, { a: [1] }, { a: [1, 2], b: wire() }]),
      ),
  ]
}

/** Makers of codecs whose parts get in each other's way: over one place, or through rules that were written for less. */
export const entangled = (random: Random, { codec, wire }: Sample): (() => Sample)[] => {
  const among = (whole: c.CodecLike, ...values: (() => unknown)[]): Sample =>
    of(whole, () => random.pick(values)())
  const named = c.struct({ name: c.string, b: c.int })
  const mails = c.withDefault(c.array(c.pipe(c.string, check(Boolean))), [])
  const refusing = (sample: Sample): Sample => ({ ...sample, mayRefuseOwn: true })
  return [
    () =>
      among(
        c.extend(
          c.pipe(
            named,
            normalize(({ name, b }) => ({ name: name.trim(), b })),
          ),
          { a: c.array(codec) },
        ),
        () => ({ name: ' a ', b: 1, a: [wire()] }),
      ),
    () =>
      among(
        c.extend(
          c.pipe(
            named,
            check(({ name }) => name.length > 0),
          ),
          { name: c.nullable(c.string), a: codec },
        ),
        () => ({ name: random.pick(['a', null]), b: 1, a: wire() }),
      ),
    () => among(c.tuple([c.bigint, c.number, codec]), () => [2n ** 64n + 1n, 1e19, wire()]),
    () =>
      among(
        c.taggedUnion('k', [
          c.struct({ k: c.literal(1), a: c.bigint }),
          c.struct({ k: c.literal(2), a: c.number, b: codec }),
        ]),
        () => ({ k: 1, a: 2n ** 64n + 1n }),
        () => ({ k: 2, a: 1e19, b: wire() }),
      ),
    () =>
      among(
        c.union([
          c.struct({ k: c.literal(1), a: mails }),
          c.struct({ to: at('h.to', mails), bcc: at('h.bcc', mails), b: codec }),
        ]),
        () => ({ b: wire() }),
      ),
    () =>
      among(
        c.intersection([c.struct({ price: Price, a: codec }), c.struct({ price: newPrice(), b: c.int })]),
        () => ({ price: 5, a: wire(), b: 1 }),
      ),
    () =>
      among(
        c.intersection([
          c.struct({ a: codec, id: c.struct({ a: c.int }, REJECT) }, REJECT),
          c.struct({ b: c.int, id: c.struct({ b: c.int }, REJECT) }, REJECT),
        ]),
        () => ({ a: wire(), b: 1, id: { a: 1, b: 2 } }),
      ),
    () =>
      among(
        c.intersection([
          c.struct({ a: codec }, REJECT),
          c.union([c.struct({ b: c.numberFromString }, REJECT), c.struct({ id: c.int }, REJECT)]),
        ]),
        () => ({ a: wire(), ...random.pick([{ b: '1' }, { id: 1 }]) }),
      ),
    () =>
      among(
        c.intersection([
          c.struct({ name: c.pipe(c.string, minLength(3)) }),
          c.struct({ name: c.pipe(c.string, trim()), a: codec }),
        ]),
        () => ({ name: ' abc ', a: wire() }),
      ),
    () =>
      among(c.intersection([c.struct({ b: c.string }), c.struct({ b: c.dateTime, a: codec })]), () => ({
        b: '2024-02-29T12:00:00Z',
        a: wire(),
      })),
    () =>
      refusing(
        among(
          c.struct({ user: c.nullable(c.struct({ a: codec })), name: at('user.name', c.nullable(c.string)) }),
          () => ({ user: null }),
          () => ({ user: { a: wire(), name: 'a' } }),
        ),
      ),
    () =>
      among(
        c.partial(c.struct({ in: inline(c.struct({ x: at('id.x', c.optional(c.int)) })), a: codec })),
        () => ({
          id: {},
          a: wire(),
        }),
      ),
    () => ({
      ...among(c.struct({ all: at('l[*].a', c.array(codec)), ids: at('l[*].id', c.array(c.int)) }), () => ({
        l: random.some(3, () => ({ a: wire(), id: 1 })),
      })),
      mayRefuse: true,
    }),
    () =>
      refusing(
        among(
          c.struct({ names: at('l[*].name', c.validItems(c.string)), ids: at('l[*].id', c.array(c.int)) }),
          () => ({
            l: [1, 2].map((id) => ({ name: random.pick(['a', null]), id })),
          }),
        ),
      ),
    () =>
      refusing(
        among(
          c.struct({
            user: c.optional(c.struct({ a: codec, id: c.int })),
            name: at('user.name', c.withDefault(c.string, 'a')),
          }),
          () => ({}),
          () => ({ user: { a: wire(), id: 1 } }),
        ),
      ),
    () =>
      refusing(
        among(
          c.struct({ a: firstOf(['a', 'b'], c.optional(c.int)), b: c.withDefault(c.int, 1) }),
          () => ({}),
          () => ({ a: 2 }),
        ),
      ),
    () =>
      refusing(
        among(
          c.union([c.struct({ a: c.int }), c.struct({ a: c.withDefault(c.int, 1), b: c.array(c.int) })]),
          () => ({ a: 1 }),
          () => ({ b: [1] }),
        ),
      ),
  ]
}

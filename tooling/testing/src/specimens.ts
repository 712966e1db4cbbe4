import * as c from '@unmarshal/core'
import { enumByName, enumByValue, enumOf, flags } from '@unmarshal/enum'
import { at, dottedKeys, firstOf, inline, renameKeys, rest, unwrap } from '@unmarshal/path'
import {
  between,
  check,
  checkFields,
  maxLength,
  minLength,
  multipleOf,
  pattern,
  trim,
  uint8,
  unique,
} from '@unmarshal/refine'
import * as t from 'io-ts'
import { anyValue, KEYS, TEXTS } from './damage.ts'
import type { Random } from './random.ts'

/** A generated codec, and a maker of wire values that it takes. */
export interface Specimen {
  readonly codec: c.Codec<unknown, unknown>
  readonly wire: () => unknown
}

const of = (codec: c.CodecLike, wire: () => unknown): Specimen => ({
  codec: codec as Specimen['codec'],
  wire,
})

const Level = { Low: 0, High: 5, Top: 5 } as const

const leaves = (random: Random, isExpressible: boolean): Specimen[] => {
  const among = (codec: c.CodecLike, ...values: unknown[]): Specimen => of(codec, () => random.pick(values))
  const expressible = [
    among(c.string, ...TEXTS),
    among(c.number, 0, -1.5, 1e-7),
    among(c.int, 0, -3, 2 ** 40),
    among(c.boolean, true, false),
    among(c.null, null),
    among(c.literal('open', 1, null), 'open', 1, null),
    among(c.bigint, 0, -12),
    among(c.dateTime, '2024-02-29T12:00:00Z', '1969-12-31 23:59:59.123456+05:30'),
    among(c.unixSeconds, 0, 1.5),
    among(c.numberFromString, '12', '-1e3'),
    among(c.booleanFromString, 'true'),
    of(c.unknown, () => anyValue(random)),
    among(
      enumOf(['open', 'shut'], { ignoreCase: true, trim: true, aliases: { shut: ['closed'] } }),
      'open',
      ' CLOSED',
    ),
    among(enumByName(Level, { keepUnknown: true }), 'Top', 'other'),
    among(enumByValue(Level), 0, 5),
    among(flags({ A: 1, B: 4 }), [], ['B', 'A']),
    among(c.pipe(c.string, minLength(1), maxLength(4), pattern(/[aé]/)), 'a', 'é日本😀'),
    among(c.pipe(c.number, between(0, 300), multipleOf(0.5)), 2.5, 300),
    among(c.pipe(c.number, uint8()), 0, 255),
    among(c.pipe(c.array(c.string), unique(), minLength(1)), ['a', '']),
    among(c.pipe(c.int, c.map({ is: c.string.is, decode: String, encode: Number })), 4),
    among(c.pipe(c.int, c.fallback(0)), 4, 'x'),
  ]
  if (isExpressible) return expressible
  return [
    ...expressible,
    among(
      c.pipe(
        c.string,
        trim(),
        minLength(1),
        check((text) => text !== '12', 'not twelve'),
      ),
      ' a ',
    ),
    among(c.pipe(c.numberFromString, c.compose(c.unixMillis)), '12'),
    among(
      c.pipe(
        c.array(c.int),
        c.filter((n) => n > 0),
      ),
      [1, -1, 2],
    ),
    among(c.union([t.array(t.string), c.int]), ['a'], 1),
    among(dottedKeys(c.struct({ a: c.struct({ b: c.int }) })), { 'a.b': 1 }),
  ]
}

const withoutAbsent = (entries: (readonly [string, unknown])[]): object =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined))

/** A field under the wire key `key`, and the value to put there. */
const fieldAt = (
  random: Random,
  key: string,
  { codec, wire }: Specimen,
): [field: c.Props[string], wire: () => unknown] => {
  const quoted = `[${JSON.stringify(key)}]`
  const sometimes = (): unknown => (random.oneIn(3) ? undefined : wire())
  return random.pick<() => [c.Props[string], () => unknown]>([
    () => [at([key], codec), wire],
    () => [at([key], c.optional(codec)), sometimes],
    () => [at([key, 'a', 'b'], codec), () => ({ a: { b: wire() }, b: anyValue(random) })],
    () => [at([key, 'a'], c.nullable(codec)), () => (random.oneIn(3) ? null : { a: wire() })],
    () => [
      at([key, 'a'], c.withDefault(c.array(codec), [])),
      () => random.pick([null, undefined, { a: [wire()] }]),
    ],
    () => [at([key, 1], codec), () => [anyValue(random), wire()]],
    () => [at(`${quoted}[*].id`, c.array(codec)), () => random.some(3, () => ({ id: wire(), a: 1 }))],
    () => [
      at(`${quoted}[*].a[*]`, c.optional(c.array(c.array(codec)))),
      () => random.pick([null, [{ a: [wire()] }]]),
    ],
    () => [
      firstOf(
        [
          [key, 'a'],
          [key, 'b', 'id'],
        ],
        codec,
      ),
      () => (random.oneIn(2) ? { a: wire() } : { b: { id: wire() } }),
    ],
    () => [inline(c.struct({ [key]: codec })), wire],
  ])()
}

const structOf = (random: Random, part: () => Specimen, tag?: string): Specimen => {
  const props: c.Props = tag
    ? { kind: at('meta.tag', c.literal(tag)), tag: at('meta.n', c.optional(c.int)) }
    : {}
  const makers = [...new Set(random.some(4, () => random.pick(KEYS)))].map((key, index) => {
    const specimen = part()
    const isPlain = random.oneIn(3)
    const [field, wire] = isPlain ? [specimen.codec, specimen.wire] : fieldAt(random, key, specimen)
    c.setKey(props, isPlain ? key : `field${index}`, field)
    return [key, wire] as const
  })
  const hasRest = random.oneIn(8)
  const struct = c.struct(hasRest ? { ...props, others: rest(c.int) } : props, {
    unknownKeys: random.pick(['strip', 'strip', 'reject', 'keep'] as const),
  })
  const hasExtra = hasRest || struct.unknownKeys !== 'reject'
  return of(struct, () =>
    withoutAbsent([
      ...makers.map(([key, wire]) => [key, wire()] as const),
      ['meta', tag && { tag }],
      ['extra', hasExtra ? 1 : undefined],
    ]),
  )
}

/** A random codec. With `isExpressible`, JSON Schema can say all of it. */
export const specimen = (random: Random, isExpressible = false, depth = 3): Specimen => {
  if (!depth || random.oneIn(6)) return random.pick(leaves(random, isExpressible))
  const part = (): Specimen => specimen(random, isExpressible, depth - 1)
  const { codec, wire } = part()
  const either = (all: Specimen[]) => () => random.pick(all).wire()
  return random.pick<() => Specimen>([
    ...Array(5).fill(() => structOf(random, part)),
    () => of(c.array(codec), () => random.some(3, wire)),
    () => of(c.validItems(codec), () => random.some(3, wire)),
    () => of(c.tuple([codec, c.int]), () => [wire(), 1]),
    () => of(c.nullable(codec), () => (random.oneIn(3) ? null : wire())),
    () =>
      of(c.record(c.string, codec), () =>
        Object.fromEntries(random.some(3, () => [random.pick(KEYS), wire()])),
      ),
    () => of(c.record(enumByValue(Level), codec), () => ({ 5: wire() })),
    () => of(unwrap('a.b', codec), () => ({ a: { b: wire() } })),
    () =>
      of(
        renameKeys(
          c.partial(c.struct({ userId: codec, in: inline(c.struct({ zipCode: c.int })) })),
          'snake_case',
        ),
        () => random.pick([{}, { user_id: wire(), zip_code: 1 }]),
      ),
    () =>
      of(c.intersection([c.struct({ a: codec }), c.struct({ b: at('id.b', c.int) })]), () => ({
        a: wire(),
        id: { b: 1 },
      })),
    () =>
      of(
        c.union([
          c.string,
          c.array(codec),
          c.struct({ k: c.literal(1), a: codec }),
          c.struct({ k: c.literal(2), a: codec }),
        ]),
        () => random.pick(['a', [wire()], { k: 2, a: wire() }]),
      ),
    () => {
      const members = ['open', 'a'].map((tag) => structOf(random, part, tag))
      const codecs = members.map((member) => member.codec as c.CodecLike<{ kind: string }>)
      return of(
        c.taggedUnion(
          'kind',
          codecs,
          random.oneIn(2) ? {} : { fallback: c.struct({ kind: at('meta.tag', c.string) }) },
        ),
        either(members),
      )
    },
    () => {
      const Chain: c.Codec<unknown> = c.lazy<unknown>(() => c.struct({ a: codec, b: c.nullable(Chain) }))
      return of(Chain, () => ({ a: wire(), b: random.oneIn(2) ? null : { a: wire(), b: null } }))
    },
    () => {
      const pair = c.struct({ a: codec, low: at('id.a', c.int), high: at('id.b', c.int) })
      const ordered = c.pipe(
        pair,
        checkFields(['low', 'high'], ({ low, high }) => low <= high, { at: 'high' }),
      )
      return of(isExpressible ? pair : ordered, () => ({ a: wire(), id: { a: 1, b: 2 } }))
    },
  ])()
}

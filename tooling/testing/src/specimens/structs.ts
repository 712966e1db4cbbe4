import * as c from '@unmarshal/core'
import { setKey } from '@unmarshal/core/extend'
import { at, firstOf, inline, rest } from '@unmarshal/path'
import { anyValue, KEYS } from '../damage.ts'
import type { Random } from '../random.ts'
import { of, type Sample } from './sample.ts'

const withoutAbsent = (entries: (readonly [string, unknown])[]): object =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined))

/** A field under the wire key `key`, and the value to put there. */
const fieldAt = (
  random: Random,
  key: string,
  { codec, wire }: Sample,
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

export const structOf = (random: Random, part: () => Sample, tag?: string): Sample => {
  const props: c.Props = tag
    ? { kind: at('meta.tag', c.literal(tag)), tag: at('meta.n', c.optional(c.int)) }
    : {}
  const makers = [...new Set(random.some(4, () => random.pick(KEYS)))].map((key, index) => {
    const sample = part()
    const isPlain = random.oneIn(3)
    const [field, wire] = isPlain ? [sample.codec, sample.wire] : fieldAt(random, key, sample)
    setKey(props, isPlain ? key : `field${index}`, field)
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

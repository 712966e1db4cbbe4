import * as c from '@unmarshal/core'
import { enumByValue } from '@unmarshal/enum'
import { at, inline, renameKeys, unwrap } from '@unmarshal/path'
import { checkFields } from '@unmarshal/refine'
import { KEYS } from '../damage.ts'
import type { Random } from '../random.ts'
import { entangled, reshaped } from './combined.ts'
import { anyLeaf, Level } from './leaves.ts'
import { of, type Sample } from './sample.ts'
import { structOf } from './structs.ts'

/** A random codec around some parts. */
const around = (random: Random, isExpressible: boolean, part: () => Sample): Sample => {
  const { codec, wire } = part()
  const either = (all: Sample[]) => () => random.pick(all).wire()
  return random.pick<() => Sample>([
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
    ...reshaped(random, { codec, wire }),
    ...(isExpressible ? [] : entangled(random, { codec, wire })),
  ])()
}

/** A random codec. With `isExpressible`, JSON Schema can say all of it. */
export const specimen = (random: Random, isExpressible = false, depth = 3): Sample => {
  if (!depth || random.oneIn(6)) return anyLeaf(random, isExpressible)
  const parts: Sample[] = []
  const whole = around(random, isExpressible, () => {
    const part = specimen(random, isExpressible, depth - 1)
    parts.push(part)
    return part
  })
  const has = (trait: 'mayRefuse' | 'mayRefuseOwn'): boolean => [whole, ...parts].some((part) => part[trait])
  return { ...whole, mayRefuse: has('mayRefuse'), mayRefuseOwn: has('mayRefuseOwn') }
}

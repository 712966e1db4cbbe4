import * as c from '@unmarshal/core'
import type { Arbitrary } from 'fast-check'
import * as t from 'io-ts'
import { expectTypeOf, test } from 'vitest'
import { arbitrary, type Side, sample } from './index.ts'

const Event = c.struct({ at: c.dateTime, size: c.withDefault(c.int, 1) })

test('the type follows the side', () => {
  expectTypeOf(arbitrary(Event)).toEqualTypeOf<Arbitrary<{ at: Date; size: number }>>()
  expectTypeOf(arbitrary(Event, { side: 'wire' })).toEqualTypeOf<Arbitrary<c.InputOf<typeof Event>>>()
  expectTypeOf(sample(c.dateTime, { seed: 1 })).toEqualTypeOf<Date[]>()
  expectTypeOf(sample(c.dateTime, { side: 'wire' })).toEqualTypeOf<string[]>()
  expectTypeOf(sample(c.dateTime, { side: 'wire' as Side })).toEqualTypeOf<(Date | string)[]>()
  expectTypeOf(sample(t.string)).toEqualTypeOf<string[]>()
  // @ts-expect-error: the side is not taken from the type that is wanted
  const _wires: string[] = sample(c.dateTime)
})

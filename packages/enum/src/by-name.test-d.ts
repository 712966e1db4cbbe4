import * as c from '@unmarshal/core'
import { expectTypeOf, test } from 'vitest'
import { enumByName, enumByValue, enumOf, flags } from './index.ts'

enum Suit {
  Hearts = 1,
  Diamonds,
  Clubs,
  Spades,
}
enum Colour {
  DarkRed = 'dark red',
  Blue = 'blue',
}

test('decoded and wire types', () => {
  expectTypeOf(enumByName(Suit)._A).toEqualTypeOf<Suit>()
  expectTypeOf(enumByName(Suit, { wire: { Hearts: '♥' }, rename: 'snake_case' })._O).toEqualTypeOf<
    '♥' | 'diamonds' | 'clubs' | 'spades'
  >()
  expectTypeOf(enumByValue(Suit)._O).toEqualTypeOf<1 | 2 | 3 | 4>()
  expectTypeOf(enumByValue(Colour)._O).toEqualTypeOf<'dark red' | 'blue'>()
  expectTypeOf(enumByName({ A: 1, B: 'b' } as const)._A).toEqualTypeOf<1 | 'b'>()
  expectTypeOf(enumOf(['XA', 'XB'], { trimPrefix: 'X' })._O).toEqualTypeOf<'A' | 'B'>()
  expectTypeOf(c.struct({ e: enumOf(['a', 'b'], { fallback: 'a' }) })._A).toEqualTypeOf<{ e: 'a' | 'b' }>()
  expectTypeOf(c.struct({ e: enumOf(['a', 'b']) })._O).toEqualTypeOf<{ e: 'a' | 'b' }>()
  expectTypeOf(c.array(enumOf(['a'], { keepUnknown: true }))._A).toEqualTypeOf<
    ('a' | { readonly unknown: string })[]
  >()
  expectTypeOf(enumByName(Suit, { keepUnknown: true }).values[0]).toExtend<Suit>()
  expectTypeOf(flags(Suit)._O).toEqualTypeOf<('Hearts' | 'Diamonds' | 'Clubs' | 'Spades')[]>()
  expectTypeOf(c.record(enumByName(Colour), c.int)._A).toEqualTypeOf<{ [K in Colour]?: number }>()
})

test('a switch is checked as exhaustive', () => {
  const suit = c.decodeOrThrow(enumByName(Suit), 'Hearts')
  switch (suit) {
    case Suit.Hearts:
    case Suit.Diamonds:
    case Suit.Clubs:
      break
    default:
      suit satisfies Suit.Spades
      // @ts-expect-error one member is left
      suit satisfies never
  }
})

test('a misspelt member is a type error', () => {
  // @ts-expect-error in wire
  enumByName(Suit, { wire: { Hearts: '♥', Spaeds: '♠' } })
  // @ts-expect-error in aliases
  enumByName(Suit, { aliases: { Hearts: ['h'], Spaeds: ['s'] } })
  // @ts-expect-error in a list of strings
  enumOf(['a', 'b'], { wire: { z: 'x' } })
  // @ts-expect-error as the fallback
  enumOf(['a', 'b'], { fallback: 'z' })
})

enum Merged {
  Low = 1,
  High,
}
namespace Merged {
  export const parse = (name: string): Merged => (name ? Merged.High : Merged.Low)
}

test("a namespace's functions are no members", () => {
  expectTypeOf(enumByName(Merged)._A).toEqualTypeOf<Merged>()
  expectTypeOf(enumByName(Merged, { rename: 'snake_case' })._O).toEqualTypeOf<'low' | 'high'>()
  expectTypeOf(enumByValue(Merged)._O).toEqualTypeOf<1 | 2>()
  expectTypeOf(flags(Merged)._O).toEqualTypeOf<('Low' | 'High')[]>()
  // @ts-expect-error no member
  enumByName(Merged, { aliases: { parse: ['p'] } })
})

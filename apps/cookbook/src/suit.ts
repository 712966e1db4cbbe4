// An enum with a spelling of its own, and more that it reads.
import * as c from '@unmarshal/core'
import { enumByName } from '@unmarshal/enum'
import { json } from '@unmarshal/json'

enum Suit {
  Hearts = 1,
  Diamonds,
  Clubs,
  Spades,
}

const SuitCodec = enumByName(Suit, {
  wire: { Hearts: '♥', Diamonds: '♦', Clubs: '♣', Spades: '♠' },
  aliases: { Hearts: ['hearts'], Diamonds: ['diamonds'], Clubs: ['clubs'], Spades: ['spades'] },
  ignoreCase: true,
  trim: true,
})
const Card = json(c.struct({ value: c.int, suit: SuitCodec }))

console.log(Card.encode({ value: 7, suit: Suit.Spades }))
console.log(c.decodeOrThrow(Card, '{"value": 1, "suit": " HEARTS "}').suit === Suit.Hearts)

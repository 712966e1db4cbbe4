// A range that holds on the way in and on the way out.
import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { between } from '@unmarshal/refine'

const Card = c.struct({ value: c.pipe(c.int, between(1, 13)), suit: enumOf(['♥', '♦', '♣', '♠']) })

for (const value of [13, 14]) {
  const result = c.tryEncode(Card, { value, suit: '♠' })
  console.log(c.isRight(result) ? result.right : c.formatErrors(result.left))
}

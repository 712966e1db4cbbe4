// Money with a decimal library, from bare numbers that JSON.parse would round.
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { decimal } from '@unmarshal/values'
import { Decimal } from 'decimal.js'

const Price = c.pipe(
  decimal,
  c.map({
    is: Decimal.isDecimal,
    decode: (digits) => new Decimal(digits),
    encode: (price) => price.toFixed(),
  }),
)
const Bill = json(c.struct({ net: Price, tax: Price }))

const { net, tax } = c.decodeOrThrow(Bill, '{"net": 12345678901234567.1, "tax": 0.2}')
console.log(Bill.encode({ net: net.plus(tax), tax }))

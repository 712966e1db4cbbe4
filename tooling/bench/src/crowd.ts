import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'

/** Uses many different codecs, so that shared code is measured as in a large program, not tuned to one codec. */
export const crowd = (count: number): unknown[] =>
  Array.from({ length: count }, (_, index) => {
    const key = `key${index}`
    const Item = c.struct({
      [key]: c.optional(c.int),
      name: at(`${key}s.name`, c.string),
      tags: c.array(c.union([c.string, c.null])),
    })
    const input = { [key]: index, [`${key}s`]: { name: key }, tags: [key, null], padding: key.repeat(100) }
    const codec = json(Item)
    for (let use = 0; use < 50; use++) {
      codec.encode(c.decodeOrThrow(codec, JSON.stringify(input)))
      Item.encode(c.decodeOrThrow(Item, input))
      Item.decode({})
    }
    return codec
  })

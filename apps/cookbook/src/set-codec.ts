// A new kind of codec: an array on the wire, a Set in the program.
import * as c from '@unmarshal/core'
import { defineCodec, descriptionOf, FAILED } from '@unmarshal/core/extend'
import { json } from '@unmarshal/json'

const setOf = <A, O>(item: c.Codec<A, O>): c.Codec<Set<A>, O[]> => {
  const list = descriptionOf(c.array(item))
  return defineCodec<Set<A>, O[]>({
    name: `Set<${item.name}>`,
    is: (value) => value instanceof Set && [...value].every(item.is),
    decode(input, run) {
      const items = run.decode(list, input) as A[] | typeof FAILED
      if (items === FAILED) return FAILED
      const set = new Set(items)
      return set.size === items.length ? set : run.report('repeat', 'expected no item twice', input)
    },
    encode: (set) => [...set].map(item.encode),
    // These two are optional. The first lets json() go on skipping, and keep large integers exact.
    reads: () => ({ at: [[[], list]] }),
    jsonSchema: (writer) => ({ ...writer.of(list), uniqueItems: true }),
  })
}

const Team = json(c.struct({ ids: setOf(c.bigint) }))
console.log(Team.encode(c.decodeOrThrow(Team, '{"ids": [1, 9007199254740993]}')))
const result = Team.decode('{"ids": [1, 1]}')
if (c.isLeft(result)) console.log(c.formatErrors(result.left))

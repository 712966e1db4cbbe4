import { type CodecLike, type Field, record, string } from '@unmarshal/core'
import { descriptionOf } from '@unmarshal/core/extend'
import { toField } from './at.ts'

/**
 * A field that gets the keys that no other field claims.
 *
 * @example
 * const Tagged = c.struct({ id: c.int, tags: rest(c.string) })
 * c.decodeOrThrow(Tagged, { id: 1, colour: 'red' }) // => { id: 1, tags: { colour: 'red' } }
 */
export const rest = <A, O, I = never>(
  value: CodecLike<A, O, I>,
): Field<Record<string, A>, Record<string, O>, [], [I] extends [never] ? never : Record<string, I>> =>
  toField({
    sources: [{ path: [], description: descriptionOf(record(string, value)) }],
    rest: descriptionOf(value),
  })

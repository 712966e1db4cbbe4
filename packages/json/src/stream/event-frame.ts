import type { Finding } from '@unmarshal/core/extend'
import { decodeBytes, Fault, type Origin, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { NO_BYTES } from '../bytes.ts'
import { NOT_UTF8 } from '../syntax/faults.ts'
import { PlacedFault } from '../syntax/placed-fault.ts'
import type { Data } from './event-data.ts'
import type { ItemReader } from './item-reader.ts'

/** What the codec of `decodeEvents` receives for each event, with the option `frames`. */
export interface EventFrame {
  /** The event's name, or `'message'` if it has none. */
  readonly event: string
  /** The last `id` of the stream so far, as in `EventSource`. It is absent before the first one, and after an empty one. */
  readonly id?: string
  /** The `data` lines, joined by line feeds. */
  readonly data: string
}

/** The value of an `event` or `id` line, and where it starts. The text is undefined if its bytes are invalid. */
export interface Field {
  readonly text: string | undefined
  readonly position: Position
}

/** The parts of one event. */
export interface EventParts {
  readonly start: Position
  readonly name: Field | undefined
  readonly id: Field | undefined
  readonly data: Data
}

type Place = ReturnType<Origin['positionAt']>

const withoutExcerpt = (position: Position): Place => originOf(NO_BYTES, position).positionAt(0)

/** An issue from a format inside `data`, such as `json`, already has a position within the data. */
const placeOf = ({ path: [key], line = 1, column = 1, excerpt }: Finding, parts: EventParts): Place => {
  const { start, name, id, data } = parts
  if (key !== 'data' || !data.start)
    return withoutExcerpt((key === 'event' ? name : key === 'id' ? id : undefined)?.position ?? start)
  return {
    ...data.toStream({ line, column }),
    excerpt: excerpt ?? originOf(data.bytes).positionAt(0).excerpt,
  }
}

/** Decodes an event as an `EventFrame`. Its issues get their positions in the stream. */
export const decodeFrame = <A>(items: ItemReader<A>, parts: EventParts): Validation<A> => {
  const { name, id, data } = parts
  const text = decodeBytes(data.bytes)
  if (typeof text !== 'string') {
    const position = data.toStream(originOf(text.before).positionAt(text.before.length))
    return items.decode(new Fault(text.code, text.message, position, ['data']))
  }
  const broken = [name, id].find((field) => field && field.text === undefined)
  if (broken) return items.report(new PlacedFault('encoding', NOT_UTF8, broken.position))
  const frame: EventFrame = { event: name?.text || 'message', ...(id?.text && { id: id.text }), data: text }
  // The fields lie apart in the stream, so an issue's "offset" is its index in this list.
  const places: Place[] = []
  return items.decode(
    {
      value: frame,
      locate: (findings) => findings.map((finding) => ({ offset: places.push(placeOf(finding, parts)) - 1 })),
    },
    () => ({ text: '', positionAt: (index) => places[index] }),
  )
}

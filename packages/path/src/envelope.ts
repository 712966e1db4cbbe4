import { type Field, struct } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  descriptionOf,
  FAILED,
  type Fields,
  type Source,
} from '@unmarshal/core/extend'
import { adapter } from './adapter.ts'

/** A walk may have put a wrapper around the struct. */
const fieldsOf = ({ fields, inner }: Description): Fields => fields ?? fieldsOf(inner as Description)

/** Describes the one field, named `value`, of the struct `holder`. */
const fieldOf = (holder: Description): Description => {
  const { encode } = codecOf(holder)
  const [{ sources }] = fieldsOf(holder)
  return adapter(sources[0].description, holder, {
    decode(input, run) {
      const held = run.decode(holder, input)
      return held === FAILED ? FAILED : (held as { value: unknown }).value
    },
    encode: (value) => encode({ value }),
    compileDecode(emit, input) {
      const held = emit.decode(holder, input)
      return emit.variable(`${held} === FAILED ? FAILED : ${held}.value`)
    },
    pure: !!holder.pure,
    mapParts: (change) => fieldOf(change(holder)),
    redirect: (path) => [holder, ['value', ...path]],
  })
}

/** Describes the value at the end of a source's path. A struct knows how to follow paths, so one does the work. */
export const envelope = (source: Source): Description =>
  source.path.length
    ? fieldOf(descriptionOf(struct({ value: { sources: [source] } as unknown as Field })))
    : source.description

// In an array, `null` fills the gap before a written index, and stands for an item that lacks the rest of a path.
import { type Description, isKind } from '@unmarshal/core/extend'
import { adapter } from './adapter.ts'

/** Whether a description is of one of these kinds, or wraps one that is. */
const wraps = (description: Description, ...kinds: ('optional' | 'default' | 'nullable')[]): boolean =>
  isKind(description, ...kinds) || (!!description.inner && wraps(description.inner, ...kinds))

/** `reader`, but for a `null`: that goes straight to `leaf`, as `null` if it takes that and else as an absent value. */
const nullToLeaf = (reader: Description, leaf: Description): Description =>
  adapter(leaf, reader, {
    admits: (kind) => kind === 'null' || reader.admits(kind),
    decode: (input, run) =>
      input === null ? run.decode(leaf, leaf.admits('null') ? null : undefined) : run.decode(reader, input),
    mapParts(change) {
      const changed = change(reader)
      return nullToLeaf(changed, leaf === reader ? changed : change(leaf))
    },
    jsonSchema: (writer) => ({ anyOf: [writer.of(reader), { type: 'null' }] }),
    redirect: (path) => [reader, path],
  })

/** A value that may be absent is so also where `null` stands in its place. */
export const withNullAsAbsent = (leaf: Description): Description =>
  wraps(leaf, 'optional', 'default') ? nullToLeaf(leaf, leaf) : leaf

/** `reader` reads `leaf` somewhere below its input. A leaf that may be absent or `null` is so where that input is `null`. */
export const withNullAsParent = (reader: Description, leaf: Description): Description =>
  wraps(leaf, 'optional', 'default', 'nullable') ? nullToLeaf(reader, leaf) : reader

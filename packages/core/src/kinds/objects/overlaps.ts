// Where the paths of a struct's fields overlap, one field can change what another reads. `encode` accepts that as long
// as the result can be decoded, and leaves it to `tryEncode` to report a value that would come back changed.
import { wouldRead } from '../../engine/rehearsal.ts'
import { type Description, describe, FAILED, same } from '../../ground/description.ts'
import type { Fields } from '../../ground/field.ts'
import { isKind } from '../../ground/node-kind.ts'
import type { Path } from '../../ground/path.ts'
import { refuseWithFixedMessage } from '../../ground/refusal.ts'
import { isObject, setKey, valueAt } from '../../ground/values.ts'
import { someNode } from '../../walks/search.ts'
import { show } from '../../words/show.ts'
import type { StructDecoder } from './struct-decode.ts'
import { growthOf } from './wire-writing.ts'

const holdsOnlyNulls = (value: unknown): boolean =>
  value === null || (isObject(value) && Object.values(value).every(holdsOnlyNulls))

/** Where a field is `null` and so are all the fields below it, one `null` serves them all. */
const foldNulls = (wire: unknown, path: Path): void => {
  if (path.length && holdsOnlyNulls(valueAt(wire, path)))
    setKey(valueAt(wire, path.slice(0, -1)) as object, path[path.length - 1], null)
}

/** What a field finds at a path: the value there, or the `null` that stands for a gap on the way. */
const foundAt = (wire: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (parent === null ? null : valueAt(parent, [key])), wire)

/** A list that drops items when it is read has lost their positions, so they would be joined to the wrong neighbours. */
const dropsItems = (description: Description): boolean =>
  someNode(description, (node) => isKind(node, 'validItems', 'filtered'))

/**
 * Finishes the wire value of a struct with overlapping paths, and throws if a field could not read it.
 * `written` holds what each field encoded to.
 */
export const settleOverlaps = (
  fields: Fields,
  written: readonly unknown[],
  wire: unknown,
  readField: StructDecoder['readField'],
): void => {
  const isReadable = (index: number): boolean => {
    const reader = describe({ name: 'field', decode: (_, run) => readField(index, wire, run), encode: same })
    return wouldRead(reader, wire) !== FAILED
  }

  for (const [index, { name, sources }] of fields.entries()) {
    const [{ path, description }] = sources
    const own = written[index]
    if (own === null) foldNulls(wire, path)
    if (own == null && sources.some((source) => foundAt(wire, source.path) !== own) && !isReadable(index))
      refuseWithFixedMessage(
        `the field "${name}" holds ${show(own)}, but would find what is written for other fields`,
      )
    const growth = growthOf(own, valueAt(wire, path))
    if (growth && (dropsItems(description) || !isReadable(index)))
      refuseWithFixedMessage(
        `fields that share one array need as many items each, got ${growth.join(' and ')}`,
      )
  }
}

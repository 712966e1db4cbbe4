import { LargeKeyMap } from '@unmarshal/core/extend'
import { entriesOf, type JsonObject, typeOf } from '../reading/json-values.ts'

/** The same for a number and a bigint of one value. */
export const scalarKey = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isFinite(Number(value)) && BigInt(Number(value)) === value
    ? Number(value)
    : value

type Key = string | number

/** Is called for each array and object before it is read. It must throw to end a cycle. */
type Enter = (container: unknown) => void

const isContainer = (value: unknown): boolean => Array.isArray(value) || typeOf(value) === 'object'

/** Gives each value a number, which is the same for values that JSON Schema calls equal. */
export class Identities {
  private readonly byValue = new LargeKeyMap<unknown, number>()
  private readonly byContent = new LargeKeyMap<string, number>()
  private count = 0

  /** Returns the value's number, and assigns one if it has none. While `enter` runs, `path` leads to its argument. */
  of(value: unknown, enter?: Enter, path: Key[] = []): number {
    const known = this.byValue.get(scalarKey(value))
    if (known !== undefined) return known
    let id = this.count++
    if (isContainer(value)) {
      enter?.(value)
      const content = contentOf(value, path, (part) => this.of(part, enter, path)) as string
      id = this.byContent.get(content) ?? id
      this.byContent.set(content, id)
    }
    this.byValue.set(scalarKey(value), id)
    return id
  }

  /** Returns the number of a value that is no array or object, if it has one. */
  findScalar(value: unknown): number | undefined {
    return this.byValue.get(scalarKey(value))
  }

  /**
   * Returns the number of an equal value that is already known. It adds nothing, so a table of a schema's constants
   * serves every decode. `found` caches the answers for arrays and objects during one decode.
   */
  find(
    value: unknown,
    found: Map<unknown, number | undefined>,
    enter: Enter,
    path: Key[],
  ): number | undefined {
    if (!isContainer(value)) return this.findScalar(value)
    if (!this.byContent.size) return undefined
    if (!found.has(value)) {
      enter(value)
      const content = contentOf(value, path, (part) => this.find(part, found, enter, path))
      found.set(value, content === undefined ? undefined : this.byContent.get(content))
    }
    return found.get(value)
  }
}

/** Describes an array or an object by the numbers of its parts. Returns `undefined` as soon as a part has none. */
const contentOf = (
  container: unknown,
  path: Key[],
  idOf: (part: unknown) => number | undefined,
): string | undefined => {
  const isList = Array.isArray(container)
  const parts = []
  for (const [key, item] of isList ? container.entries() : entriesOf(container as JsonObject)) {
    path.push(key)
    const keyId = idOf(key)
    const itemId = keyId === undefined ? undefined : idOf(item)
    path.pop()
    if (itemId === undefined) return undefined
    parts.push(`${keyId}:${itemId}`)
  }
  return isList ? `[${parts}]` : `{${parts.sort()}}`
}

import { entriesOf, type JsonObject, typeOf } from '../reading/json-values.ts'

/** The same for a number and a bigint of one value. */
export const scalarKey = (value: unknown): unknown =>
  typeof value === 'bigint' && Number.isFinite(Number(value)) && BigInt(Number(value)) === value
    ? Number(value)
    : value

/** Numbers values, so that those that JSON Schema calls equal get the same number. Each object is looked into once. */
export class Identities {
  private readonly byValue = new Map<unknown, number>()
  private readonly byContent = new Map<string, number>()
  private count = 0

  /** `enter` is called for each array and object, with the keys that lead there. It must end a cycle by throwing. */
  of(value: unknown, enter?: (value: unknown) => void, path: (string | number)[] = []): number {
    const known = this.byValue.get(scalarKey(value))
    if (known !== undefined) return known
    const type = typeOf(value)
    let id = this.count++
    if (type === 'array' || type === 'object') {
      enter?.(value)
      const parts = []
      for (const [key, item] of type === 'array'
        ? (value as unknown[]).entries()
        : entriesOf(value as JsonObject)) {
        path.push(key)
        parts.push(`${this.of(key)}:${this.of(item, enter, path)}`)
        path.pop()
      }
      const content = `${type}${type === 'array' ? parts : parts.sort()}`
      id = this.byContent.get(content) ?? id
      this.byContent.set(content, id)
    }
    this.byValue.set(scalarKey(value), id)
    return id
  }
}

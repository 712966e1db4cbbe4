import type { JsonSchema } from '@unmarshal/core/extend'

/** The `$defs` of a schema that is being written. */
export class Definitions {
  private readonly schemas = new Map<string, JsonSchema | undefined>()
  private readonly names = new Map<unknown, string>()
  private readonly counts = new Map<string, number>()

  /** Takes a name, with a number after it where it is taken. Without a wish, that is `schema0`, `schema1` and so on. */
  reserve(wish?: string): string {
    const stem = wish ?? 'schema'
    let name = wish
    let count = this.counts.get(stem) ?? (wish === undefined ? 0 : 2)
    while (name === undefined || this.schemas.has(name)) name = stem + count++
    if (name !== wish) this.counts.set(stem, count)
    this.schemas.set(name, undefined)
    this.names.set(referenceTo(name).$ref, name)
    return name
  }

  set(name: string, schema: JsonSchema): void {
    this.schemas.set(name, schema)
  }

  release(name: string): void {
    this.schemas.delete(name)
    this.counts.clear()
  }

  /** The `type` of a schema, or of the one that it refers to as far as that is written. */
  typeOf(schema: JsonSchema): unknown {
    const chain = new Set([schema])
    for (const { type, $ref } of chain) {
      const target = this.schemas.get(this.names.get($ref) as string)
      if (type !== undefined || !target) return type
      chain.add(target)
    }
    return undefined
  }

  around(root: JsonSchema): JsonSchema {
    return this.schemas.size ? { ...root, $defs: Object.fromEntries(this.schemas) } : root
  }
}

/** RFC 6901, sections 3 and 6. */
export const referenceTo = (name: string): { $ref: string } => ({
  $ref: `#/$defs/${encodeURIComponent(name.replace(/~/g, '~0').replace(/\//g, '~1'))}`,
})

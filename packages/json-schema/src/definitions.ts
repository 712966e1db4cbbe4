import { isDictionary, type JsonSchema } from '@unmarshal/core/extend'

/** An entry of `$defs`. It is named only when all are written, as a later one may have a better claim to a name. */
export interface Definition {
  /** What stands in a `$ref` to it until then. */
  readonly mark: string
  readonly wish: string | undefined
  /** Of those that wish for one name, the lowest in rank gets it. One without a rank comes last. */
  rank?: number
  schema?: JsonSchema
  /** An equal one, which serves in its place. */
  twin?: Definition
}

/** The `$defs` of a schema that is being written. */
export class Definitions {
  private readonly byMark = new Map<unknown, Definition>()

  add(wish?: string): Definition {
    // Marks are of one length, so that they do not count where the lengths of schemas are compared.
    const mark = `definition:${String(this.byMark.size).padStart(9, '0')}`
    const definition = { mark, wish }
    this.byMark.set(mark, definition)
    return definition
  }

  at(mark: unknown): Definition | undefined {
    const definition = this.byMark.get(mark)
    return definition?.twin ?? definition
  }

  /** The `type` of a schema, or of the one that it refers to as far as that is written. */
  typeOf(schema: JsonSchema): unknown {
    const chain = new Set([schema])
    for (const { type, $ref } of chain) {
      const target = this.at($ref)?.schema
      if (type !== undefined || !target) return type
      chain.add(target)
    }
    return undefined
  }

  /** The root with its `$defs`, and a pointer in place of each mark. */
  around(root: JsonSchema): JsonSchema {
    const all = [...this.byMark.values()].filter(({ twin }) => !twin)
    if (!all.length) return root
    const names = namesOf(all)
    const $defs = Object.fromEntries(all.map((definition) => [names.get(definition), definition.schema]))
    return replacingRefs({ ...root, $defs }, ($ref) => {
      const definition = this.at($ref)
      return definition ? pointerTo(names.get(definition) as string) : $ref
    }) as JsonSchema
  }
}

/** Under any keyword, as a user's kind may write its parts under one of its own. */
const replacingRefs = (value: unknown, replace: ($ref: string) => string): unknown => {
  if (Array.isArray(value)) return value.map((item) => replacingRefs(item, replace))
  if (!isDictionary(value) || typeof value.toJSON === 'function') return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      key === '$ref' && typeof item === 'string' ? replace(item) : replacingRefs(item, replace),
    ]),
  )
}

/** Those that do not get their wish have a number after it. Without a wish, they are `schema0`, `schema1` and so on. */
const namesOf = (all: readonly Definition[]): Map<Definition, string> => {
  const ranked = [...all].sort(
    ({ rank: one = Number.MAX_VALUE }, { rank: other = Number.MAX_VALUE }) => one - other,
  )
  const owners = new Map([...ranked].reverse().map((definition) => [definition.wish, definition]))
  owners.delete(undefined)
  const counts = new Map<string | undefined, number>()
  for (const definition of ranked) {
    const { wish } = definition
    if (owners.get(wish) === definition) continue
    const stem = wish ?? 'schema'
    let count = counts.get(wish) ?? (wish === undefined ? 0 : 2)
    while (owners.has(stem + count)) count++
    counts.set(wish, count)
    owners.set(stem + count, definition)
  }
  return new Map([...owners].map(([name, definition]) => [definition, name as string]))
}

/** RFC 6901, sections 3 and 6. */
const pointerTo = (name: string): string =>
  `#/$defs/${encodeURIComponent(name.replace(/~/g, '~0').replace(/\//g, '~1'))}`

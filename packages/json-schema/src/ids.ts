// A codec with `annotate({ id })` is written once. But `extend`, `strict` and their like make other codecs that still
// carry its id, and a closed struct depends on its neighbours. What comes out differently gets a number after the id.
import { type Description, type JsonSchema, type Rule, show } from '@unmarshal/core/extend'
import { type Definitions, referenceTo } from './definitions.ts'

export const idOf = (rule: Rule): string | undefined => {
  const id = rule.name === 'annotate' ? rule.jsonSchema?.(undefined)?.id : undefined
  if (id === undefined || (typeof id === 'string' && /^\P{Cs}+$/u.test(id))) return id
  throw new TypeError(`expected a name as the id, got ${show(id)}`)
}

/** A codec up to its id, which is in the last of the rules. */
export interface Identified {
  readonly inner: Description
  readonly rules: readonly Rule[]
}

interface Version extends Identified {
  readonly name: string
  /** What was written, but for its own name. It is absent until then. */
  text?: string
  isRecursive?: boolean
  /** For one with a closed struct in it: whether no other codec read at its place. */
  wasAlone?: boolean
}

const isSameCodec = (one: Identified, other: Identified): boolean =>
  one.inner === other.inner &&
  one.rules.length === other.rules.length &&
  one.rules.every((rule, index) => rule === other.rules[index])

const textOf = (schema: JsonSchema, name: string): string =>
  JSON.stringify(schema, (key, value) =>
    typeof value === 'bigint' ? `${value}n` : key === '$ref' && value === referenceTo(name).$ref ? '' : value,
  )

export class Ids {
  private readonly versions = new Map<string, Version[]>()
  private closedStructs = 0

  constructor(private readonly definitions: Definitions) {}

  /** Is told of each struct that takes no unknown keys, as only such a one depends on its neighbours. */
  noteClosedStruct(): void {
    this.closedStructs++
  }

  /** A reference to the definition of a codec. `write` gives its schema, where that is needed. */
  refer(id: string, codec: Identified, isAlone: () => boolean, write: () => JsonSchema): JsonSchema {
    const versions = this.versions.get(id) ?? []
    this.versions.set(id, versions)
    const known = versions.find(
      (old) => isSameCodec(old, codec) && (old.wasAlone === undefined || (old.wasAlone && isAlone())),
    )
    if (known) {
      if (known.wasAlone) this.noteClosedStruct()
      known.isRecursive ||= !known.text
      return referenceTo(known.name)
    }

    const version: Version = { ...codec, name: this.definitions.reserve(id) }
    versions.push(version)
    const closedBefore = this.closedStructs
    const schema = write()
    if (this.closedStructs > closedBefore) version.wasAlone = isAlone()
    const text = textOf(schema, version.name)
    const twin = versions.find((old) => old.text === text)
    const isKin = (old: Version): boolean => old.rules.at(-1) === codec.rules.at(-1)
    if (!twin && !versions.some((old) => old.text && isKin(old)) && versions.some((old) => old.text))
      throw new TypeError(`two codecs with different schemas have the id ${show(id)}`)
    if (twin && !version.isRecursive) {
      this.definitions.release(version.name)
      Object.assign(version, { name: twin.name })
    } else this.definitions.set(version.name, schema)
    version.text = text
    return referenceTo(version.name)
  }
}

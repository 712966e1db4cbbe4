// A codec with `annotate({ id })` is written once. But `strict`, `anyCase` and their like make other codecs that still
// carry its id, and a closed struct depends on its neighbours. So one id can have several versions. Those only add to
// what the original says, so the shortest keeps the name.
import { type Description, type JsonSchema, type Rule, show } from '@unmarshal/core/extend'
import type { Definition, Definitions } from './definitions.ts'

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
  readonly definition: Definition
  /** Its schema, for comparing. It is absent while that is being written. */
  text?: string
  /** For one with a closed struct in it: whether no other codec read at its place. */
  wasAlone?: boolean
}

const isSameCodec = (one: Identified, other: Identified): boolean =>
  one.inner === other.inner &&
  one.rules.length === other.rules.length &&
  one.rules.every((rule, index) => rule === other.rules[index])

/** Whether both have their id from one `annotate` step. */
const isKin = (one: Identified, other: Identified): boolean => one.rules.at(-1) === other.rules.at(-1)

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
    const { definition } = this.reuse(id, codec, isAlone) ?? this.define(id, codec, isAlone, write)
    return { $ref: (definition.twin ?? definition).mark }
  }

  /** A version that is being written serves too, which ends recursion. */
  private reuse(id: string, codec: Identified, isAlone: () => boolean): Version | undefined {
    const servesHere = ({ wasAlone }: Version): boolean => wasAlone === undefined || (wasAlone && isAlone())
    const known = this.versionsOf(id).find((old) => isSameCodec(old, codec) && servesHere(old))
    if (known?.wasAlone) this.noteClosedStruct()
    return known
  }

  private define(id: string, codec: Identified, isAlone: () => boolean, write: () => JsonSchema): Version {
    const definition = this.definitions.add(id)
    const version: Version = { ...codec, definition }
    this.versionsOf(id).push(version)
    const closedBefore = this.closedStructs
    definition.schema = write()
    if (this.closedStructs > closedBefore) version.wasAlone = isAlone()
    const { text, length } = this.measure(definition)
    const twin = this.twinOf(id, codec, text)
    if (twin) definition.twin = twin.definition
    definition.rank = length
    version.text = text
    return version
  }

  /** The text of a definition, but for its own mark; and its length, with that of the versions that it refers to. */
  private measure({ schema, mark }: Definition): { text: string; length: number } {
    let referred = 0
    const text = JSON.stringify(schema, (key, value) => {
      if (key === '$ref') referred += this.definitions.at(value)?.rank ?? 0
      return typeof value === 'bigint' ? `${value}n` : value === mark ? '' : value
    })
    return { text, length: text.length + referred }
  }

  /** The earlier version with this text. It throws where an unrelated codec has taken the id. */
  private twinOf(id: string, codec: Identified, text: string): Version | undefined {
    const written = this.versionsOf(id).filter((old) => old.text)
    const twin = written.find((old) => old.text === text && !old.definition.twin)
    if (twin || !written.length || written.some((old) => isKin(old, codec))) return twin
    throw new TypeError(`two codecs with different schemas have the id ${show(id)}`)
  }

  private versionsOf(id: string): Version[] {
    if (!this.versions.has(id)) this.versions.set(id, [])
    return this.versions.get(id) as Version[]
  }
}

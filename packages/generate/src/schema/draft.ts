// A type while it is being worked on. Its parts may be shared, so each walk visits an object once.

import { LargeKeyMap } from '@unmarshal/core/extend'
import { type Definition, NEVER, partsOf, type Type } from '../model.ts'
import type { Node } from './document/document.ts'

/** What the schema said of a type, for the steps that polish it. */
export interface Hints {
  readonly node?: Node | undefined
  readonly title?: string | undefined
  /** The definitions that were merged into it, each before those that it is built on. */
  readonly sources?: readonly string[]
  /** For a union: the schema of each member. */
  readonly branches?: readonly Node[]
  /** For a union: a value must fit exactly one member. */
  readonly isExclusive?: boolean
  /** For a union: `nullable` lets `null` in, however many members take it. */
  readonly isNullable?: boolean
  /** For an optional field: its default, as it is on the wire. */
  readonly fallback?: unknown
  /** For a list: no item may come twice. */
  readonly isUnique?: boolean
}

// A symbol survives a spread, and means nothing to the printer.
const HINTS = Symbol('hints')

export const hintsOf = (type: Type): Hints => (type as { [HINTS]?: Hints })[HINTS] ?? {}

export const hinted = (type: Type, hints: Hints): Type =>
  Object.assign({ ...type }, { [HINTS]: { ...hintsOf(type), ...hints } })

/** Works each answer out once. A WeakMap of this many types would keep the garbage collector busy. */
export const perType = <T>(make: (type: Type) => T): ((type: Type) => T) => {
  const answers = new Map<Type, T>()
  return (type) => answers.get(type) ?? (answers.set(type, make(type)).get(type) as T)
}

export type Definitions = ReadonlyMap<string, Definition>
export type Warn = (node: Node, message: string) => void

export const isNever = (type: Type): boolean => type.kind === 'leaf' && type.name === NEVER.name

export const mayBeAbsent = (type: Type): boolean => type.kind === 'optional' || type.kind === 'default'

export const unionOf = (members: readonly Type[]): Type =>
  members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER)

/** What a reference stands for, through any aliases. */
export const resolved = (type: Type, definitions: Definitions): Type => {
  let target = type
  while (target.kind === 'reference') target = (definitions.get(target.id) as Definition).type
  return target
}

/** The same type of other parts. `key` is given for a field. */
export const mapParts = (type: Type, change: (part: Type, key?: string) => Type): Type => {
  const each = (parts: readonly Type[]): Type[] => parts.map((part) => change(part))
  if ('inner' in type) return { ...type, inner: change(type.inner) }
  if ('members' in type) return { ...type, members: each(type.members) }
  switch (type.kind) {
    case 'struct':
      return {
        ...type,
        fields: type.fields.map((field) => ({ ...field, type: change(field.type, field.key) })),
        others: typeof type.others === 'object' ? change(type.others) : type.others,
      }
    case 'array':
      return { ...type, item: change(type.item) }
    case 'tuple':
      return { ...type, items: each(type.items), rest: type.rest && change(type.rest) }
    case 'record':
      return { ...type, ...(type.key && { key: change(type.key) }), value: change(type.value) }
    default:
      return type
  }
}

export const mapDefinitions = (
  definitions: Definitions,
  change: (type: Type, definition: Definition) => Type,
): Definitions =>
  new Map(
    [...definitions].map(([id, definition]) => [
      id,
      { ...definition, type: change(definition.type, definition) },
    ]),
  )

/** Changes each type after its parts. `original` is that type before they were changed. */
export const rewrite = (
  definitions: Definitions,
  change: (type: Type, original: Type) => Type,
): Definitions => {
  const visit: (type: Type) => Type = perType((type: Type) =>
    change(partsOf(type).every((part) => visit(part) === part) ? type : mapParts(type, visit), type),
  )
  return mapDefinitions(definitions, visit)
}

/** Gives a function from a type to a number, which is the same for types that would be written alike. */
export const fingerprinter = (): ((type: Type) => number) => {
  const numbers = new LargeKeyMap<string, number>()
  const fingerprint: (type: Type) => number = perType((type: Type) => {
    const { fallback, isUnique } = hintsOf(type)
    const shallow = mapParts(type, (part) => ({ kind: 'reference', id: String(fingerprint(part)) }))
    const text = JSON.stringify([shallow, fallback, fallback === null, isUnique], (_, value) =>
      typeof value === 'bigint' || value instanceof RegExp ? [String(value)] : value,
    )
    if (!numbers.has(text)) numbers.set(text, numbers.size)
    return numbers.get(text) as number
  })
  return fingerprint
}

// Which of the types that the schema writes in place get a definition, and under what name.

import { onceEach } from '@unmarshal/core/extend'
import { type Definition, partsOf, type Type } from '../../model.ts'
import { singularOf } from '../../print/names.ts'
import { lettersOf } from '../document/entries.ts'
import { type Definitions, fingerprinter, hintsOf, mapDefinitions, mapParts } from '../draft.ts'
import { requiredOf, tagAmong } from './overlap.ts'

/** The weights from which a type is named: one that is repeated, a tagged member, and any struct. */
const [REPEATED, TAGGED, LARGE] = [4, 3, 12]

/** About as many as the lines or values that it takes to write. */
const weightOf: (type: Type) => number = onceEach((type: Type) => {
  if (type.kind === 'literal') return Math.ceil(type.values.length * 0.7)
  const weight = partsOf(type).reduce((sum, part) => sum + weightOf(part), 0)
  return type.kind === 'struct' ? weight + (type.bases?.length ?? 0) : Math.max(weight, 1)
})

const isWorthSharing = (type: Type): boolean =>
  !('inner' in type || type.kind === 'array') &&
  weightOf(type) >= (type.kind === 'struct' || type.kind === 'literal' ? REPEATED : 6)

/** A key that only this one of a few structs demands. */
const markOf = (member: Type, members: readonly Type[]): string | undefined => {
  const others = members.filter((other) => other !== member && other.kind === 'struct')
  if (!others.length || others.length > 8) return undefined
  const demanded = new Set(others.flatMap(requiredOf).map(({ key }) => key))
  return requiredOf(member).find(({ key }) => !demanded.has(key))?.key
}

/** Changes what a definition holds inside any `nullable` and checks. That has a name already. */
const atTop = (type: Type, change: (whole: Type) => Type): Type =>
  'inner' in type ? { ...type, inner: atTop(type.inner, change) } : change(type)

/** Where a type stands: the name of the definition around it, and its own role in that. */
interface Place {
  readonly owner: string
  readonly role: string
  readonly isTagged?: boolean
}

export const nameParts = (definitions: Definitions): Definitions => {
  const fingerprint = fingerprinter()
  // For each type, the key that it stands under at each use.
  const uses = new Map<number, string[]>()
  const count = (type: Type, key: string): void => {
    const keys = uses.get(fingerprint(type)) ?? []
    uses.set(fingerprint(type), keys)
    if (keys.push(key) === 1 || !isWorthSharing(type)) countParts(type, key)
  }
  const countParts = (type: Type, key: string): Type =>
    mapParts(type, (part, inner = key) => {
      count(part, inner)
      return part
    })
  for (const { type } of definitions.values()) atTop(type, (whole) => countParts(whole, ''))
  const keysOf = (type: Type): string[] => uses.get(fingerprint(type)) ?? []

  const taken = new Set([...definitions.values()].map(({ name }) => lettersOf(name)))
  const ids = new Map<number, string>()
  const added: Definition[] = []

  const freeName = (type: Type, { owner, role, isTagged }: Place): string => {
    const { title } = hintsOf(type)
    const full = isTagged ? `${role} ${owner}` : `${owner} ${role}`
    // What is shared belongs to no one owner, so it takes its key for a name, if that is always the same.
    const isAlike = keysOf(type).length > 1 && new Set(keysOf(type)).size === 1
    const short = isAlike && type.kind === 'struct' && !isTagged ? role : undefined
    const name =
      [title, short].find((name) => name && name.length <= 40 && !taken.has(lettersOf(name))) ?? full
    taken.add(lettersOf(name))
    return name
  }

  const withNamedParts = (type: Type, { owner, role }: Place): Type => {
    const tags = type.kind === 'union' ? tagAmong(type.members, definitions) : undefined
    const whole = `${owner} ${role}`.trim()
    let index = 0
    return mapParts(type, (part, key) => {
      if (key !== undefined) return visit(part, { owner: whole, role: key })
      if (tags) return visit(part, { owner: whole, role: String(tags[index++][0]), isTagged: true })
      const mark = type.kind === 'union' ? markOf(part, type.members) : undefined
      if (mark !== undefined) return visit(part, { owner: whole, role: `with ${mark}` })
      if (type.kind === 'array')
        return visit(part, role ? { owner, role: singularOf(role) } : { owner: '', role: singularOf(owner) })
      const isValue = type.kind === 'record' || type.kind === 'struct'
      return visit(part, { owner, role: isValue ? `${role} value`.trim() : role })
    })
  }

  const visit = (type: Type, place: Place): Type => {
    const isRepeated = keysOf(type).length > 1 && isWorthSharing(type)
    const isLarge = type.kind === 'struct' && weightOf(type) >= (place.isTagged ? TAGGED : LARGE)
    // It has no name of its own to go by: `Cat` with its tag is neither `Cat` nor well called `CatPet`.
    const onlyAddsTag = place.isTagged && type.kind === 'struct' && type.bases && type.fields.length < 2
    if (onlyAddsTag || (!isRepeated && !isLarge)) return withNamedParts(type, place)
    let id = ids.get(fingerprint(type))
    if (id === undefined) {
      id = `part ${ids.size}`
      ids.set(fingerprint(type), id)
      const name = freeName(type, place)
      added.push({ id, name, type: withNamedParts(type, { owner: name, role: '' }) })
    }
    return { kind: 'reference', id }
  }

  const named = mapDefinitions(definitions, (type, { name }) =>
    atTop(type, (whole) => withNamedParts(whole, { owner: name, role: '' })),
  )
  return new Map([...named, ...added.map((definition) => [definition.id, definition] as const)])
}

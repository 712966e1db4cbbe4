// Which of the types that the schema writes in place get a definition, and under what name.

import { onceEach } from '@unmarshal/core/extend'
import { type Definition, partsOf, type Type } from '../../model.ts'
import { lettersOf } from '../document/entries.ts'
import { type Definitions, fingerprinter, hintsOf, mapDefinitions, mapParts } from '../draft.ts'
import { tagAmong } from './overlap.ts'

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

const singular = (word: string): string => {
  if (/[^aeiou]ies$/i.test(word)) return `${word.slice(0, -3)}y`
  if (/(ss|x|ch|sh|tus)es$/i.test(word)) return word.slice(0, -2)
  return /[^siu]s$/i.test(word) ? word.slice(0, -1) : `${word} item`
}

/** Where a type stands: the name of the definition around it, and its own role in that. */
interface Place {
  readonly owner: string
  readonly role: string
  readonly isTagged?: boolean
}

export const nameParts = (definitions: Definitions): Definitions => {
  const fingerprint = fingerprinter()
  const uses = new Map<number, number>()
  const count = (type: Type): void => {
    const earlier = uses.get(fingerprint(type)) ?? 0
    uses.set(fingerprint(type), earlier + 1)
    if (!earlier || !isWorthSharing(type)) partsOf(type).forEach(count)
  }
  for (const { type } of definitions.values()) count(type)

  const taken = new Set([...definitions.values()].map(({ name }) => lettersOf(name)))
  const ids = new Map<number, string>()
  const added: Definition[] = []

  const freeName = (type: Type, { owner, role, isTagged }: Place, isRepeated: boolean): string => {
    const { title } = hintsOf(type)
    const full = isTagged ? `${role} ${owner}` : `${owner} ${role}`
    const short = isRepeated && type.kind === 'struct' && !isTagged ? role : undefined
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
      if (type.kind === 'array')
        return visit(part, role ? { owner, role: singular(role) } : { owner: '', role: singular(owner) })
      const isValue = type.kind === 'record' || type.kind === 'struct'
      return visit(part, { owner, role: isValue ? `${role} value`.trim() : role })
    })
  }

  const visit = (type: Type, place: Place): Type => {
    const isRepeated = (uses.get(fingerprint(type)) ?? 0) > 1 && isWorthSharing(type)
    const isLarge = type.kind === 'struct' && weightOf(type) >= (place.isTagged ? TAGGED : LARGE)
    if (!isRepeated && !isLarge) return withNamedParts(type, place)
    let id = ids.get(fingerprint(type))
    if (id === undefined) {
      id = `part ${ids.size}`
      ids.set(fingerprint(type), id)
      const name = freeName(type, place, isRepeated)
      added.push({ id, name, type: withNamedParts(type, { owner: name, role: '' }) })
    }
    return { kind: 'reference', id }
  }

  const top = (type: Type, place: Place): Type =>
    'inner' in type ? { ...type, inner: top(type.inner, place) } : withNamedParts(type, place)

  const named = mapDefinitions(definitions, (type, { name }) => top(type, { owner: name, role: '' }))
  return new Map([...named, ...added.map((definition) => [definition.id, definition] as const)])
}

// Which keys encoding/json writes for a struct, by the rules in the documentation of `json.Marshal`.
import { partsOfTag } from './literals.ts'
import { keyOf, unaliased, underlying } from './scope.ts'
import { type GoField, type GoStruct, type GoType, isExported } from './syntax.ts'

export interface Member {
  readonly key: string
  readonly field: GoField
  readonly isTagged: boolean
  readonly options: readonly string[]
  /** The embedded fields that it is reached through, from the outside in. */
  readonly route: readonly GoField[]
}

export interface Members {
  readonly members: readonly Member[]
  /** Embedded fields whose type cannot be found, so that their keys are not known. */
  readonly unseen: readonly GoField[]
}

export const pointee = (type: GoType): GoType => {
  const meant = unaliased(type)
  return meant.kind === 'pointer' ? meant.item : type
}

interface Embedded {
  readonly struct: GoStruct
  readonly route: readonly GoField[]
  /** The index of each field on the route. */
  readonly position: readonly number[]
  /** Whether several fields of one depth embed it, so that its own fields clash with themselves. */
  isRepeated: boolean
}

interface Candidate extends Member {
  readonly position: readonly number[]
}

/** Goes depth by depth, and into each embedded type only where it first comes up. */
const collect = (type: GoType, unseen: GoField[]): Candidate[] => {
  const candidates: Candidate[] = []
  const root: Embedded = { struct: underlying(type) as GoStruct, route: [], position: [], isRepeated: false }
  // A map's iterator also visits what is added on the way.
  const queue = new Map([[keyOf(unaliased(type)), root]])
  for (const { struct, route, position: outer, isRepeated } of queue.values())
    for (const [index, field] of struct.fields.entries()) {
      const shape = field.isEmbedded ? underlying(pointee(field.type)) : undefined
      const mayHaveFields = shape?.kind === 'struct' || shape?.kind === 'named'
      if (field.tag === '-' || !(isExported(field.name) || mayHaveFields)) continue
      const { name, options } = partsOfTag(field.tag)
      const position = [...outer, index]
      if (name || !mayHaveFields) {
        const candidate = { key: name ?? field.name, field, isTagged: !!name, options, route, position }
        candidates.push(candidate, ...(isRepeated ? [candidate] : []))
      } else if (shape.kind === 'named') unseen.push(field)
      else {
        const key = keyOf(unaliased(pointee(field.type)))
        const earlier = queue.get(key)
        if (!earlier) queue.set(key, { struct: shape, route: [...route, field], position, isRepeated: false })
        else if (earlier.position.length === position.length) earlier.isRepeated = true
      }
    }
  return candidates
}

const byPosition = ({ position: a }: Candidate, { position: b }: Candidate): number => {
  const depth = a.findIndex((index, at) => index !== b[at])
  return depth < 0 ? 0 : a[depth] - b[depth]
}

/** Of those with one key, the shallowest counts, then one with a tag. If that leaves several, none is written. */
const winnerOf = (rivals: readonly Member[]): Member | undefined => {
  const depth = Math.min(...rivals.map(({ route }) => route.length))
  const shallowest = rivals.filter(({ route }) => route.length === depth)
  const tagged = shallowest.filter(({ isTagged }) => isTagged)
  const best = tagged.length ? tagged : shallowest
  return best.length === 1 ? best[0] : undefined
}

/** `type` is a struct, or a name for one. */
export const membersOf = (type: GoType): Members => {
  const unseen: GoField[] = []
  const candidates = collect(type, unseen).sort(byPosition)
  const rivals = new Map<string, Member[]>()
  for (const member of candidates) rivals.set(member.key, [...(rivals.get(member.key) ?? []), member])
  const winners = new Set([...rivals.values()].map(winnerOf))
  return { members: candidates.filter((member) => winners.has(member)), unseen }
}

import { type CodecLike, descriptionOf } from '../../codec/codec.ts'
import { foreignCodecOf, listedValuesOf } from '../../codec/foreign.ts'
import { type Choices, type Description, decodedSide } from '../../ground/description.ts'
import type { Fields } from '../../ground/field.ts'
import { isKind } from '../../ground/node-kind.ts'
import { partsOf } from '../../walks/parts.ts'
import { show } from '../../words/show.ts'
import { namedField } from '../objects/field.ts'
import { joinedChoices } from './members.ts'

/** The field that tells the members of a tagged union apart, as one member has it. */
export interface Tag {
  readonly field: Fields[number]
  /** Its values on the wire, and decoded. */
  readonly wire: Choices
  readonly decoded: Choices
}

const fieldOf = (member: Description, name: string): Fields[number] | undefined => {
  // An io-ts `type` shows its fields too.
  const prop = (foreignCodecOf(member) as { props?: Record<string, CodecLike> } | undefined)?.props?.[name]
  return prop ? namedField(name, descriptionOf(prop)) : member.fields?.find((field) => field.name === name)
}

/** One tag for a choice among members, which must all keep it in one place. */
const joinedTag = (tags: readonly (Tag | undefined)[]): Tag | undefined => {
  const all = tags.filter((tag) => tag !== undefined)
  if (all.length < tags.length || new Set(all.map(placeOf)).size !== 1) return undefined
  const [wire, decoded] = [all.map((tag) => tag.wire), all.map((tag) => tag.decoded)].map(joinedChoices)
  return { field: all[0].field, wire, decoded }
}

export const placeOf = ({ field }: Tag): string => JSON.stringify(field.sources.map((source) => source.path))

/** Whether a member is lazy, or a choice or a wrapper with a lazy one in it, so that its tag cannot be read yet. */
export const isUndefinedYet = (member: Description): boolean =>
  isKind(member, 'lazy') ||
  (!member.fields && !isKind(member, 'array', 'record') && partsOf(member).some(isUndefinedYet))

/** A member's tag; `undefined` unless it has that field, with a literal or an enum in it. */
export const tagIn = (member: Description, name: string): Tag | undefined => {
  const tagsOfParts = (): (Tag | undefined)[] => partsOf(member).map((part) => tagIn(part, name))
  // It reads by one more than its parts where it has an `unknownTag`, and no `fallback` that could hold this tag.
  if (isKind(member, 'taggedUnion') && member.reads?.().at?.length !== partsOf(member).length)
    throw new TypeError(
      `a member with an unknownTag needs a fallback with the field "${name}", or its values would lose that tag`,
    )
  if (isKind(member, 'union', 'taggedUnion')) return joinedTag(tagsOfParts())
  if (isKind(member, 'intersection', 'lazy', 'rules', 'strict')) return tagsOfParts().find(Boolean)
  const field = fieldOf(member, name)
  if (!field) return undefined
  const [{ description }] = field.sources
  const wire = description.choices ?? listedValuesOf(description)
  // A codec with only a test for its values has those that it reads, if they pass that.
  const isUnconverted = wire?.inputs.every((input) => description.is?.(input))
  const decoded = decodedSide(description).choices ?? (isUnconverted ? wire : undefined)
  return wire && decoded && { field, wire, decoded }
}

/** The same tag, as the member's decoded side has it. */
export const decodedTag = ({ field, decoded }: Tag): Tag => ({
  field: namedField(field.name, decodedSide(field.sources[0].description)),
  wire: decoded,
  decoded,
})

/** Gives a function from a tag to the index of the member that has it, or -1. */
export const indexer = (all: readonly Choices[]): ((tag: unknown) => number) => {
  const indices = new Map<unknown, number>()
  for (const [index, { inputs }] of all.entries())
    for (const input of inputs) {
      if ((indices.get(input) ?? index) !== index)
        throw new TypeError(`two members have the tag ${show(input)}`)
      indices.set(input, index)
    }
  return (tag) => indices.get(tag) ?? all.findIndex((choices) => choices.matches?.(tag))
}

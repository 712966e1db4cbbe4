// "This, and A or B" becomes "this and A, or this and B", so that each member of the union is one plain type.

import type { Type } from '../../model.ts'
import { hinted } from '../draft.ts'
import { type Choice, type Conjunction, conjoin } from './conjunction.ts'
import { defineBase } from './definitions.ts'
import { membersOf, tagKeyOf } from './discriminator.ts'
import type { Reader } from './reader.ts'

/** Beyond this many, the combinations of several choices are not written out. */
const MAX_COMBINATIONS = 16

/** A union, in which each member also has what stands beside the choice. */
const distribute = (reader: Reader, choice: Choice, beside: Conjunction): Type => {
  const { owner, keyword } = choice
  const isAlone = !beside.constraints.length && !beside.choices.length
  const bases = defineBase(reader, beside, owner)
  const members = membersOf(reader, choice)
  const types = members.map((schemas) => {
    if (isAlone && schemas.length === 1) return reader.typeOf(schemas)
    const all = conjoin(reader, schemas, { ...beside, decided: [...beside.decided, owner] })
    // A named branch with more beside it is a new type, which must not stand at the place of that name.
    const place = reader.nameOf(schemas[0]) === undefined ? schemas[0] : reader.synthetic(owner, {})
    return reader.merge(all, place, bases)
  })
  // Where a parent is a member of another union, the tag that it gets there is meant to shut its subtypes out.
  const isNarrowed = keyword === 'discriminator' && beside.decided.length > 0
  return hinted(
    { kind: 'union', members: types, tag: tagKeyOf(reader, owner) },
    {
      node: owner,
      branches: isNarrowed ? [] : members.map(([branch]) => branch),
      isExclusive: keyword === 'oneOf',
      isNullable: !!choice.orNull,
    },
  )
}

/** The type of a conjunction that has a choice to make. Each member of the first choice goes on to make the others. */
export const choiceType = (reader: Reader, all: Conjunction): Type => {
  const [first, ...others] = all.choices
  const combinations = all.choices.reduce((product, { branches }) => product * branches.length, 1)
  if (!others.length || combinations <= MAX_COMBINATIONS)
    return distribute(reader, first, { ...all, choices: others })
  return {
    kind: 'intersection',
    members: all.choices.map((choice) => distribute(reader, choice, { ...all, choices: [] })),
  }
}

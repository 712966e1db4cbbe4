import type { Type } from '../../model.ts'
import { hinted } from '../draft.ts'
import { type Choice, type Conjunction, conjoin } from './conjunction.ts'
import { branchesOf, tagOf } from './discriminator.ts'
import type { Reader } from './reader.ts'

/** Beyond this many, the combinations of several choices are not written out. */
const MAX_COMBINATIONS = 16

/** A union, in which each member also has what stands beside the choice. */
const distribute = (reader: Reader, choice: Choice, beside: Conjunction): Type => {
  const { owner, keyword } = choice
  const isAlone = !beside.facets.length && !beside.choices.length
  const bases = reader.defineBase(beside, owner)
  const members = branchesOf(reader, choice).map((branch) => {
    if (isAlone && branch.length === 1) return reader.typeOf(branch)
    // The owner is no part of its members: they are written before it.
    const all = conjoin(reader, branch, { ...beside, settled: [...beside.settled, owner] })
    return reader.typeOfAll(
      all,
      bases,
      reader.nameOf(branch[0]) === undefined ? branch[0] : reader.imply(owner, {}),
    )
  })
  const union: Type = { kind: 'union', members, tag: tagOf(reader, owner) }
  return hinted(union, { node: owner, isExclusive: keyword === 'oneOf', isNullable: !!choice.orNull })
}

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

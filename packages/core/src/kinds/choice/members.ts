import { type Choices, type Description, same } from '../../ground/description.ts'
import { onceEach } from '../../ground/once.ts'
import type { Kind } from '../../ground/values.ts'

/** Gives, for a kind of value, the members that may take it. Each answer is worked out once. */
export type MembersByKind = (kind: Kind) => readonly Description[]

export const membersByKind = (
  members: readonly Description[],
  side: (member: Description) => Description = same,
): MembersByKind => {
  const found: Partial<Record<Kind, Description[]>> = {}
  return (kind) => {
    found[kind] ??= members.filter((member) => side(member).admits(kind) !== false)
    return found[kind]
  }
}

/** False where a member's list of inputs rules this one out, which spares the trial and its issue. */
export const mayTake = ({ choices, pure }: Description, input: unknown): boolean =>
  !choices || !pure || isChoice(choices, input)

export const joinedChoices = (all: readonly Choices[]): Choices => ({
  inputs: all.flatMap((choices) => choices.inputs),
  listed: all.flatMap((choices) => choices.listed ?? choices.inputs),
  matches: (input) => all.some((choices) => choices.matches?.(input)),
})

export const choicesOf = (members: readonly Description[]): Choices | undefined => {
  const all = members.flatMap((member) => member.choices ?? [])
  return all.length < members.length ? undefined : joinedChoices(all)
}

const inputSetOf = onceEach(({ inputs }: Choices) => new Set(inputs))

const isChoice = (choices: Choices, input: unknown): boolean =>
  inputSetOf(choices).has(input) || !!choices.matches?.(input)

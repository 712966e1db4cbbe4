import { DEMO_PICKS } from './demo.ts'
import { findField, type Outline, stepsTo } from './outline.ts'
import { type Pick, suggestName } from './picks.ts'

/**
 * All that was ticked, and the sample at hand. Another sample removes no pick: one that does not apply waits, and
 * is back with the next sample that has its field.
 */
export interface Selection {
  /** In the order of ticking. */
  readonly picks: readonly Pick[]
  readonly outline: Outline | undefined
  /** The demo's own picks apply to it alone, as other data may have the same keys by chance. */
  readonly isDemo: boolean
}

export const NO_SELECTION: Selection = { picks: [], outline: undefined, isDemo: false }

const fieldOf = ({ outline, isDemo }: Selection, { steps, namedBy }: Pick): number | undefined => {
  if (!outline || (namedBy === 'demo' && !isDemo)) return undefined
  const index = findField(outline, steps)
  return index && !outline.fields[index].isBlocked ? index : undefined
}

/** Whether they lead to the same field, or one to a field inside the other. A codec cannot write both. */
const overlap = (one: readonly string[], other: readonly string[]): boolean =>
  one.every((step, at) => at >= other.length || step === other[at])

/** The picks that apply, by the index of their field. Of two that overlap, that is the later. */
export const tickedIn = (selection: Selection): Map<number, Pick> => {
  const ticked = new Map<number, Pick>()
  for (const pick of selection.picks) {
    const index = fieldOf(selection, pick)
    if (!index) continue
    for (const [at, earlier] of ticked) if (overlap(earlier.steps, pick.steps)) ticked.delete(at)
    ticked.set(index, pick)
  }
  return ticked
}

/** The user's picks that this sample has no field for. */
export const waitingIn = (selection: Selection): Pick[] =>
  selection.picks.filter((pick) => pick.namedBy !== 'demo' && !fieldOf(selection, pick))

/** Ticks or unticks a field. A tick takes the place of those on its parents and children. */
export const toggled = (selection: Selection, index: number): Selection => {
  const { outline, picks } = selection
  if (!outline || outline.fields[index].isBlocked) return selection
  const steps = stepsTo(outline, index)
  const kept = picks.filter((pick) => !(overlap(pick.steps, steps) && fieldOf(selection, pick)))
  const without = { ...selection, picks: kept }
  if (tickedIn(selection).has(index)) return without
  const name = suggestName(outline, index, [...tickedIn(without).values()])
  return { ...selection, picks: [...kept, { steps, name, namedBy: 'page' }] }
}

/** This makes a pick of the demo's the user's own. */
export const renamed = (selection: Selection, index: number, name: string): Selection => {
  const old = tickedIn(selection).get(index)
  const picks = selection.picks.map(
    (pick): Pick => (pick === old ? { ...pick, name, namedBy: 'user' } : pick),
  )
  return { ...selection, picks }
}

/** The demo's picks come first, so that the user's outweigh them. */
export const withDemoPicks = (selection: Selection): Selection => ({
  ...selection,
  picks: [...DEMO_PICKS, ...selection.picks.filter(({ namedBy }) => namedBy !== 'demo')],
})

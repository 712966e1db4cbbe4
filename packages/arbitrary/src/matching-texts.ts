import { onceEach } from '@unmarshal/core/extend'
import { alphabetFor } from './alphabet.ts'
import { automatonOf, DEAD, type State } from './automaton.ts'
import { type Lengths, MAX_REACH } from './lists.ts'

/** How many states are followed at each length. */
const MAX_WIDTH = 400
/** How much longer than the shortest a text gets where there is no upper bound in reach. */
const SPREAD = 40

/** The texts that match some expressions. */
export interface MatchingTexts {
  /** The lengths that they can have, in code points and in order. */
  readonly lengths: readonly number[]
  /** A text of one of those lengths, with a character for each of the numbers. Zeros give the plainest. */
  textOf(picks: readonly number[]): string
}

interface Move {
  readonly chars: readonly string[]
  readonly to: State
}

/** Mostly each character is as likely as any other. But a lone one, such as a separator, needs a fair chance too. */
const picked = (moves: readonly Move[], pick: number): [char: string, next: State] => {
  const among = pick % 4 === 3 ? [moves[(pick >> 9) % moves.length]] : moves
  let index = (pick >> 2) % among.reduce((count, { chars }) => count + chars.length, 0)
  let move = 0
  while (index >= among[move].chars.length) index -= among[move++].chars.length
  return [among[move].chars[index], among[move].to]
}

export const matchingTexts = (expressions: readonly RegExp[], { min, max }: Lengths): MatchingTexts => {
  const { start, atoms } = automatonOf(expressions)
  const alphabet = alphabetFor(atoms)
  const movesFrom = onceEach((state: State) =>
    alphabet.map((chars) => ({ chars, to: state.after(chars[0]) })).filter(({ to }) => to !== DEAD),
  )

  // By length, the states that a text so long can reach.
  const layers = [[start]]
  const lengths: number[] = []
  const seen = new Set<State>()
  for (let length = 0; length <= max && layers[length].length; length++) {
    if (length >= min) {
      if (layers[length].some((state) => state.ends)) lengths.push(length)
      // Once the states only repeat, no longer text can be the first to match.
      if (!lengths.length && layers[length].every((state) => seen.has(state))) break
      if (length >= lengths[0] + SPREAD && max > lengths[0] + MAX_REACH) break
      for (const state of layers[length]) seen.add(state)
    }
    const next = new Set(layers[length].flatMap((state) => movesFrom(state).map(({ to }) => to)))
    layers.push([...next].slice(0, MAX_WIDTH))
  }

  /** For texts of one length: by position, the states from which they can still end in a match. */
  const viableFor = onceEach((last: State[]) => {
    const viable = [new Set(last.filter((state) => state.ends))]
    for (const layer of layers.slice(0, layers.indexOf(last)).reverse()) {
      const ahead = viable.at(-1) as Set<State>
      viable.push(new Set(layer.filter((state) => movesFrom(state).some(({ to }) => ahead.has(to)))))
    }
    return viable.reverse()
  })

  const textOf = (picks: readonly number[]): string => {
    const viable = viableFor(layers[picks.length])
    let state = start
    let text = ''
    for (const [index, pick] of picks.entries()) {
      const moves = movesFrom(state).filter(({ to }) => viable[index + 1].has(to))
      const [char, next] = picked(moves, pick)
      text += char
      state = next
    }
    return text
  }

  return { lengths, textOf }
}

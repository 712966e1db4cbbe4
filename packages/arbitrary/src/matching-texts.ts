import { onceEach } from '@unmarshal/core/extend'
import { alphabetFor } from './alphabet.ts'
import { automatonOf, DEAD, type State } from './automaton.ts'
import { type Lengths, MAX_REACH } from './lists.ts'

/** How many states are followed at each length. */
const MAX_WIDTH = 400
/** How much longer than the shortest a text gets where there is no upper bound in reach. */
const SPREAD = 40
/** An upper bound is out of reach, too, once this many states were followed on the way to it. */
const MAX_FOLLOWED = 100_000
/** What is worked out for a longer text is not kept, as that length seldom comes again. */
const MAX_REMEMBERED = 300

/** A pick is a whole number below this, and chooses one character. */
export const PICKS = 2 ** 16

/** The texts that match some expressions. */
export interface MatchingTexts {
  /** The lengths that they can have, in code points and in order. */
  readonly lengths: readonly number[]
  /** A text of one of those lengths, with a character for each pick. Zeros give the plainest. */
  textOf(picks: readonly number[]): string
}

interface Move {
  readonly chars: readonly string[]
  readonly to: State
}

/** The character at an index, counting through the characters of all the moves, round and round. */
const charAt = (moves: readonly Move[], index: number): [char: string, next: State] => {
  let left = index % moves.reduce((count, { chars }) => count + chars.length, 0)
  let move = 0
  while (left >= moves[move].chars.length) left -= moves[move++].chars.length
  return [moves[move].chars[left], moves[move].to]
}

/**
 * For most picks, each character is as likely as any other. The highest quarter choose a move first, so that one with
 * a lone character, such as a separator, has a fair chance too.
 */
const picked = (moves: readonly Move[], pick: number): [char: string, next: State] =>
  pick < PICKS * 0.75
    ? charAt(moves, pick)
    : charAt([moves[pick % moves.length]], Math.floor(pick / moves.length))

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
  let followed = 0
  for (let length = 0; length <= max && layers[length].length; length++) {
    if (length >= min) {
      if (layers[length].some((state) => state.ends)) lengths.push(length)
      // Once the states only repeat, no longer text can be the first to match.
      if (!lengths.length && layers[length].every((state) => seen.has(state))) break
      followed += layers[length].length
      const isOutOfReach = max > lengths[0] + MAX_REACH || followed > MAX_FOLLOWED
      if (length >= lengths[0] + SPREAD && isOutOfReach) break
      for (const state of layers[length]) seen.add(state)
    }
    const next = new Set(layers[length].flatMap((state) => movesFrom(state).map(({ to }) => to)))
    layers.push([...next].slice(0, MAX_WIDTH))
  }

  /** For texts of one length: by position, the states from which they can still end in a match. */
  const viableFor = (last: State[]): Set<State>[] => {
    const viable = [new Set(last.filter((state) => state.ends))]
    for (const layer of layers.slice(0, layers.indexOf(last)).reverse()) {
      const ahead = viable.at(-1) as Set<State>
      viable.push(new Set(layer.filter((state) => movesFrom(state).some(({ to }) => ahead.has(to)))))
    }
    return viable.reverse()
  }
  const remembered = onceEach(viableFor)

  const textOf = (picks: readonly number[]): string => {
    const viable = (picks.length > MAX_REMEMBERED ? viableFor : remembered)(layers[picks.length])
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

// Several expressions as one automaton, whose states are Brzozowski's derivatives: what is left to match after some text.

import { unitsOf } from './alphabet.ts'
import { type Pattern, parsePattern } from './parse-pattern.ts'

export interface State {
  readonly id: number
  /** Whether the text may end here. */
  readonly ends: boolean
  after(char: string): State
  /** For a choice or a conjunction. */
  readonly joins?: { readonly how: Joint; readonly members: readonly State[] } | undefined
}

type Joint = 'some' | 'every'

/** Fed before the first character, so that `^` knows its place. */
const START = ''
/** A repetition with more optional turns is taken as endless, to keep the states few. */
const MAX_TURNS = 300
const MAX_STATES = 100_000

export const DEAD: State = { id: 0, ends: false, after: () => DEAD }
const FREE: State = { id: 1, ends: true, after: () => FREE }
const END: State = { id: 2, ends: true, after: (char) => (char === START ? END : DEAD) }

export interface Automaton {
  readonly start: State
  /** A test for each set of characters that the expressions name. */
  readonly atoms: readonly RegExp[]
}

/** Takes the texts in which all the expressions find a match. It throws a RangeError once it has too many states. */
export const automatonOf = (expressions: readonly RegExp[]): Automaton => {
  const atoms = new Map<string, RegExp>()
  const shared = new Map<string, State>()
  let count = END.id

  const state = (ends: boolean, step: (char: string) => State, joins?: State['joins']): State => {
    if (++count > MAX_STATES) throw new RangeError('too many states')
    const known = new Map<string, State>()
    const after = (char: string): State => {
      // A loop whose body may be empty comes back here, and must find nothing new.
      if (!known.has(char)) known.set(char, DEAD).set(char, step(char))
      return known.get(char) as State
    }
    return { id: count, ends, after, joins }
  }

  const sharing = (key: string, make: () => State): State =>
    shared.get(key) ?? (shared.set(key, make()).get(key) as State)

  const join = (how: Joint, given: readonly State[]): State => {
    const [neutral, decisive] = how === 'some' ? [DEAD, FREE] : [FREE, DEAD]
    const flat = given.flatMap((member) => (member.joins?.how === how ? member.joins.members : member))
    const members = [...new Set(flat)].filter((member) => member !== neutral).sort((a, b) => a.id - b.id)
    if (members.includes(decisive)) return decisive
    if (members.length < 2) return members[0] ?? neutral
    const step = (char: string): State =>
      join(
        how,
        members.map((member) => member.after(char)),
      )
    return sharing(how + members.map(({ id }) => id), () =>
      state(
        members[how](({ ends }) => ends),
        step,
        { how, members },
      ),
    )
  }

  const not = (inner: State): State => {
    if (inner === DEAD || inner === FREE) return inner === DEAD ? FREE : DEAD
    return sharing(`not${inner.id}`, () => state(!inner.ends, (char) => not(inner.after(char))))
  }

  const atom = (test: RegExp, next: State): State => {
    const self: State = state(false, (char) => {
      if (char === START) return self
      const [first, second] = unitsOf(char, test)
      if (!test.test(first)) return DEAD
      return second === undefined ? next : next.after(second)
    })
    return self
  }

  const loop = (turn: (again: State) => State, next: State): State => {
    const self: State = state(next.ends, (char) => join('some', [next.after(char), body.after(char)]))
    const body = turn(self)
    return self
  }

  /** The state that matches `pattern`, and then what `next` does. */
  const compile = (pattern: Pattern, flags: string, next: State): State => {
    switch (pattern.is) {
      case 'atom': {
        const test = new RegExp(`^(?:${pattern.source})$`, flags)
        atoms.set(String(test), test)
        return atom(test, next)
      }
      case 'start':
        return state(false, (char) => (char === START ? next.after(START) : DEAD))
      case 'end':
        return join('every', [END, next])
      case 'sequence':
        return pattern.parts.reduceRight((rest, part) => compile(part, flags, rest), next)
      case 'choice':
        return join(
          'some',
          pattern.parts.map((part) => compile(part, flags, next)),
        )
      case 'ahead':
        return join('every', [compile(pattern.body, flags, FREE), next])
      case 'not ahead':
        return join('every', [not(compile(pattern.body, flags, FREE)), next])
      case 'repeat': {
        const { body, min, max } = pattern
        const turn = (rest: State): State => compile(body, flags, rest)
        const isEndless = max - min > MAX_TURNS
        let rest = isEndless ? loop(turn, next) : next
        for (let left = isEndless ? 0 : max - min; left > 0; left--) rest = join('some', [next, turn(rest)])
        for (let left = min; left > 0; left--) rest = turn(rest)
        return rest
      }
    }
  }

  const anywhere = (expression: RegExp): State => {
    const match = compile(parsePattern(expression), expression.flags.replace(/[dgmy]/g, ''), FREE)
    const skip = (next: State): State => atom(/^/, next)
    return expression.sticky ? match : join('some', [match, skip(loop(skip, match))])
  }

  return { start: join('every', expressions.map(anywhere)).after(START), atoms: [...atoms.values()] }
}

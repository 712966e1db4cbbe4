// Encoding sometimes has to decode: to find the member of a union that a value belongs to, or to see how what it
// wrote would be read. In a recursive value, each level would go through all the levels below it again.
// So the answers are kept, by the identity of their input, until the outermost of those encodes has ended.
import type { Decoder } from 'io-ts'
import { type Description, decodedSide, FAILED } from '../ground/description.ts'
import { hooks } from '../ground/hooks.ts'
import { LargeKeyMap } from '../ground/large-key-map.ts'
import { isRefusal } from '../ground/refusal.ts'
import type { Attempt, Memo, Run } from '../ground/run.ts'
import { encodeWith } from './compiler.ts'
import { execute } from './execute.ts'
import { isWorthRemembering } from './shared-work.ts'

type Answers = Map<Description, LargeKeyMap<unknown, unknown>>

const answersOf = (answers: Answers, description: Description): LargeKeyMap<unknown, unknown> => {
  const known = answers.get(description) ?? new LargeKeyMap()
  answers.set(description, known)
  return known
}

/** A memo for decodes whose issues nobody reads. */
const memoOf = (answers: Answers): Memo => ({
  decoderOf: (description) =>
    isWorthRemembering(description)
      ? (input, run) => {
          const known = answersOf(answers, description)
          if (!known.has(input)) known.set(input, description.decode(input, run))
          return known.get(input)
        }
      : description.decode,
  mark: () => 0,
  release() {},
})

let isOpen = false
let kept: Partial<Record<'wire' | 'value' | 'encoded', Answers>> = {}

/** Runs an encode during which the answers of the functions below are kept. */
export const keepingAnswers = <T>(encode: (value: unknown) => T, value: unknown): T => {
  if (isOpen) return encode(value)
  isOpen = true
  try {
    return encode(value)
  } finally {
    isOpen = false
    kept = {}
  }
}

const answersFor = (question: keyof typeof kept): Answers => {
  if (isOpen) kept[question] ??= new Map()
  return kept[question] ?? new Map()
}

/** Tries an input, as nothing but a question: its deferred issues reach no `onDrop`, and its asynchronous checks do not run. */
export const attemptOnly = (description: Description, input: unknown, run: Run): Attempt => {
  const outer = hooks.pending
  hooks.pending = new Map()
  try {
    return run.attempt(description, input)
  } finally {
    hooks.pending = outer
  }
}

const rehearse = (description: Description, input: unknown, side: 'wire' | 'value'): unknown => {
  let value: unknown = FAILED
  execute(description, input, description as unknown as Decoder<unknown, unknown>, (_, run) => {
    if (!description.pure) run.useMemo(memoOf(answersFor(side)))
    // Encoding leaves out the keys that a struct does not know, so they are no reason to pass it over.
    if (side === 'value') run.useClaims(() => true)
    value = attemptOnly(description, input, run).value
    run.useMemo(undefined)
    run.useClaims(undefined)
  })
  return value
}

/** What a wire value would decode to, or `FAILED`. */
export const wouldRead = (description: Description, wire: unknown): unknown =>
  rehearse(description, wire, 'wire')

/** A value as the description normalises it, or `FAILED` if it is none of its values. */
export const wouldKeep = (description: Description, value: unknown): unknown =>
  rehearse(decodedSide(description), value, 'value')

/** Encodes, but an object only once while answers are kept. */
export const encodeOnce = (description: Description, value: unknown): unknown => {
  if (!isOpen || typeof value !== 'object') return encodeWith(description, value)
  const known = answersOf(answersFor('encoded'), description)
  if (!known.has(value)) known.set(value, encodeWith(description, value))
  return known.get(value)
}

/** False if a value is known to be none of the description's. After a one-way step that cannot be known. */
export const wouldTake = (description: Description, value: unknown): boolean => {
  try {
    return wouldKeep(description, value) !== FAILED
  } catch (error) {
    if (isRefusal(error)) return true
    throw error
  }
}

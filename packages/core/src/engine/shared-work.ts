// The members of a union or an intersection all get the same input, and may hold the same codecs. Without a memo,
// a callback that they share would run once for each member, and a recursive union would take exponential time.

import { type Description, FAILED } from '../ground/description.ts'
import { isKind } from '../ground/node-kind.ts'
import type { Attempt, Memo, Run } from '../ground/run.ts'
import type { Dictionary } from '../ground/values.ts'

/** The kinds named here neither call user code nor recurse themselves, so remembering their parts is enough. */
export const isWorthRemembering = (description: Description): boolean =>
  !isKind(description, 'struct', 'array', 'tuple', 'record', 'optional', 'nullable', 'union', 'taggedUnion')

/** What one description made of one input. */
interface Result {
  readonly description: Description
  readonly input: unknown
  readonly attempt: Attempt
  /** For a struct that failed, the fields that did decode. */
  readonly fields: Dictionary | undefined
  /** The value is part of a result that may still be kept. Giving it out again would put one object in two places. */
  isInUse: boolean
}

/** A place in the input, with what was decoded there and the places below it. */
interface Place {
  /** The length of its path. */
  readonly depth: number
  results?: Map<Description, Result>
  below?: Map<string | number, Place>
}

/** Remembers results by their place in the input, so that their issues can be reported again as they are. */
class SharedWork implements Memo {
  private readonly decoders = new Map<Description, Description['decode']>()
  /** The results that are in use, each with its place in the order of all uses. */
  private readonly uses: Record<'recursive' | 'others', [order: number, result: Result][]> = {
    recursive: [],
    others: [],
  }
  private useCount = 0
  /** The place of the innermost decode that is under way. Looking up from there keeps the cost apart from the depth. */
  private current: Place

  constructor(run: Run) {
    this.current = { depth: run.path.length }
  }

  decoderOf(description: Description): Description['decode'] {
    const decoder =
      this.decoders.get(description) ??
      (isWorthRemembering(description) ? this.remembering(description) : description.decode)
    this.decoders.set(description, decoder)
    return decoder
  }

  mark(): number {
    return this.useCount
  }

  /** A union releases what a failed member used; an intersection what it will merge with itself. */
  release(mark: number, which: 'all' | 'recursive'): void {
    const { recursive, others } = this.uses
    for (const uses of which === 'all' ? [recursive, others] : [recursive])
      for (let use = uses.at(-1); use && use[0] >= mark; use = uses.at(-1)) {
        use[1].isInUse = false
        uses.pop()
      }
  }

  private remembering(description: Description): Description['decode'] {
    // This frame is on the stack once for each level of the input, so it keeps few variables.
    return (input, run) => {
      const outer = this.current
      const known = this.enter(run).get(description)
      if (known && !known.isInUse && Object.is(known.input, input)) return this.leave(outer, known, run)
      const attempt = run.endAttempt(run.beginAttempt(), description.decode(input, run))
      return this.leave(
        outer,
        { description, input, attempt, fields: run.failedFields(), isInUse: false },
        run,
      )
    }
  }

  /** Moves to the place at `run.path`, and gives its results. */
  private enter({ path }: Run): Map<Description, Result> {
    while (this.current.depth < path.length) {
      const { current } = this
      current.below ??= new Map()
      this.current = current.below.get(path[current.depth]) ?? { depth: current.depth + 1 }
      current.below.set(path[current.depth], this.current)
    }
    this.current.results ??= new Map()
    return this.current.results
  }

  /** Keeps the result, moves back to `outer`, and gives the result's value and issues to the run. */
  private leave(outer: Place, result: Result, run: Run): unknown {
    this.current.results?.set(result.description, result)
    this.current = outer
    if (result.attempt.value === FAILED) run.failWithFields(result.fields)
    else {
      result.isInUse = true
      this.uses[isKind(result.description, 'lazy') ? 'recursive' : 'others'].push([this.useCount++, result])
    }
    return run.adopt(result.attempt)
  }
}

/** Has the run remember work, if these members can share any. Gives the memo before, for `run.useMemo` to restore. */
export const shareWork = (run: Run, members: readonly Description[]): Memo | undefined => {
  const outer = run.memoInUse()
  if (!outer && members.filter((member) => !member.pure).length > 1) run.useMemo(new SharedWork(run))
  return outer
}

// A value is first walked for its verdict alone, which stops at the first fault. Only a bad one is walked again for issues.
import { type Path, unknown } from '@unmarshal/core'
import {
  describe,
  descriptionOf,
  type Finding,
  LargeKeyMap,
  once,
  onceEach,
  type Run,
} from '@unmarshal/core/extend'
import { type JsonType, typeOf } from '../reading/json-values.ts'
import type { Node } from '../reading/node.ts'
import { Identities } from './identities.ts'
import { expectedOf } from './outline.ts'

/** The keys or indices that keywords have evaluated. It is kept only where an `unevaluated…` keyword will ask. */
export type Seen = Set<string | number>

export type Check<A = unknown> = (value: A, walk: Walk, seen: Seen | undefined) => boolean

/** A node, made ready to run. */
export interface Plan {
  readonly node: Node
  /** Whether it is `true`, or as good as that. */
  readonly takesAll: boolean
  /** Whether its verdicts are worth keeping, as several ways lead to it and on from it. */
  readonly isShared: boolean
  /** Whether it has an `unevaluated…` keyword. */
  readonly needsSeen: boolean
  readonly checksFor: (type: JsonType) => readonly Check[]
}

export type PlanOf = (node: Node) => Plan

/** What a plan made of a value. `evaluated` is there only if it was asked for. */
interface Verdict {
  readonly fits: boolean
  readonly evaluated: Seen | undefined
}

// A Map holds 2²⁴ entries at most.
const MAX_REMEMBERED = 2 ** 23

const memoIn = <K, V>(memos: Map<Plan, LargeKeyMap<K, V>>, plan: Plan): LargeKeyMap<K, V> => {
  let memo = memos.get(plan)
  if (!memo || memo.size > MAX_REMEMBERED) {
    memo = new LargeKeyMap()
    memos.set(plan, memo)
  }
  return memo
}

const unshared = onceEach((plan: Plan): Plan => ({ ...plan, isShared: false }))

export const addAll = (seen: Seen | undefined, keys: Iterable<string | number> | undefined): void => {
  if (seen && keys) for (const key of keys) seen.add(key)
}

/** The state of one check of a value. */
export class Walk {
  /** Which issues are reported. */
  wants: 'none' | 'first' | 'all' = 'none'
  private readonly path: (string | number)[] = []
  /** By value. Without them, schemas that share their parts could take exponential time. */
  private readonly verdicts = new Map<Plan, LargeKeyMap<unknown, Verdict>>()
  /** By path: where a plan has reported its issues, and what it has evaluated there. */
  private readonly reported = new Map<Plan, LargeKeyMap<string, Seen>>()
  private readonly identities = once(() => new Identities())
  /** For each table of constants, the arrays and objects that have been looked up in it. */
  private readonly lookups = once(() => new Map<Identities, Map<unknown, number | undefined>>())

  constructor(private readonly run: Run) {}

  /** Whether the value fits. If it does not, `seen` may hold anything. */
  apply(plan: Plan, value: unknown, seen?: Seen): boolean {
    if (plan.takesAll) return true
    const type = typeOf(value)
    if (!type) return this.fail((run, path) => run.mismatch(expectedOf([plan.node]), value, path))
    const isContainer = type === 'array' || type === 'object'
    if (isContainer) this.abortIfTooDeep(value)
    if (plan.isShared) return this.applyShared(plan, value, seen)
    const evaluated: Seen | undefined = isContainer && (seen || plan.needsSeen) ? new Set() : undefined
    let fits = true
    for (const check of plan.checksFor(type)) {
      if (check(value, this, evaluated)) continue
      fits = false
      if (this.isDone()) break
    }
    // What a failing schema has looked at is not reported again as unevaluated.
    if (fits || this.wants === 'all') addAll(seen, evaluated)
    return fits
  }

  /** The same for a part of the value. */
  applyAt(plan: Plan, part: unknown, key: string | number): boolean {
    this.path.push(key)
    const fits = this.apply(plan, part)
    this.path.pop()
    return fits
  }

  /** The verdict, without issues. `seen` grows only if the value fits. */
  fits(plan: Plan, value: unknown, seen?: Seen, key?: string | number): boolean {
    const { wants } = this
    this.wants = 'none'
    const fits = key === undefined ? this.apply(plan, value, seen) : this.applyAt(plan, value, key)
    this.wants = wants
    return fits
  }

  /** The first issue of a value that does not fit, with its path from that value. It is not reported. */
  firstIssue(plan: Plan, value: unknown): Finding {
    const { wants, run } = this
    this.wants = 'first'
    const trial = describe({ name: 'trial', decode: () => this.apply(plan, value), encode: (same) => same })
    const [first] = run.attempt(trial, undefined).findings
    this.wants = wants
    return { ...first, path: first.path.slice(run.path.length + this.path.length) }
  }

  /** Lets `report` add an issue, if issues are wanted. It gets the path to the value, or to a key of it. */
  fail(report: (run: Run, path: Path) => unknown, key?: string | number): false {
    if (this.wants !== 'none') report(this.run, key === undefined ? this.path : [...this.path, key])
    return false
  }

  /** After a fault: whether looking for more is of no use. */
  isDone(): boolean {
    return this.wants !== 'all' || this.run.isFull()
  }

  /** A number that equal values share. With `key`, the value is that part of the current one. */
  identityOf(value: unknown, key?: number): number {
    if (key !== undefined) this.path.push(key)
    const id = this.identities().of(value, (part) => this.abortIfTooDeep(part), this.path)
    if (key !== undefined) this.path.pop()
    return id
  }

  /** Returns the number that a table of constants has for the current value, or for its part at `key`. */
  findIn(constants: Identities, value: unknown, key?: string): number | undefined {
    if (typeof value !== 'object') return constants.findScalar(value)
    const found = this.lookups().get(constants) ?? new Map()
    this.lookups().set(constants, found)
    if (key !== undefined) this.path.push(key)
    const id = constants.find(value, found, (part) => this.abortIfTooDeep(part), this.path)
    if (key !== undefined) this.path.pop()
    return id
  }

  /** A shared plan is run once for each value, and reports once for each place. */
  private applyShared(plan: Plan, value: unknown, seen: Seen | undefined): boolean {
    if (this.wants !== 'none') return this.fits(plan, value, seen) || this.reportOnce(plan, value, seen)
    const memo = memoIn(this.verdicts, plan)
    let verdict = memo.get(value)
    if (!verdict || (seen && !verdict.evaluated)) {
      const evaluated: Seen | undefined = seen && new Set()
      verdict = { fits: this.apply(unshared(plan), value, evaluated), evaluated }
      memo.set(value, verdict)
    }
    addAll(seen, verdict.evaluated)
    return verdict.fits
  }

  private reportOnce(plan: Plan, value: unknown, seen: Seen | undefined): false {
    const alone = unshared(plan)
    if (this.wants === 'first') return this.apply(alone, value) as false
    const [memo, place] = [memoIn(this.reported, plan), JSON.stringify(this.path)]
    const own: Seen = memo.get(place) ?? new Set()
    if (!memo.has(place)) this.apply(alone, value, own)
    memo.set(place, own)
    addAll(seen, own)
    return false
  }

  /** Throws what ends the whole decode as `too_deep`, so that no union goes on with a cyclic value. */
  private abortIfTooDeep(container: unknown): void {
    const { run, path } = this
    if (run.path.length + path.length < run.maxDepth) return
    // A run has no public `abort`. It aborts when it is asked to decode at a path of this length.
    run.decodeAt(descriptionOf(unknown), container, path)
  }
}

import type { Path } from '@unmarshal/core'
import { show } from '@unmarshal/core/extend'
import type { Position } from '@unmarshal/core/format'
import { PlacedFault } from '../syntax/placed-fault.ts'
import type { Event } from '../syntax/scanner.ts'

/** In the option `at`, it stands for every key of an object, or every index of an array. */
export const EVERY: unique symbol = Symbol.for('unmarshal.every')

/** The keys and indices that lead to what is streamed. */
export type Pattern = readonly (string | number | typeof EVERY)[]

/** What a value is to the route: the container whose members are streamed, one on the way there, in the place of one of those, or none. */
export type Role = 'target' | 'on the way' | 'misfit' | 'aside'

interface Level {
  readonly position: Position
  /** The key or index of the member that is being read. */
  key: string | number
  isFound: boolean
}

/** Follows the scanner's events down a pattern, to each container whose members are streamed. */
export class Route {
  private readonly pattern: Pattern
  private readonly target: 'array' | 'object'
  /** The open containers that lie on the way. */
  private readonly levels: Level[] = []

  constructor(pattern: Pattern, target: 'array' | 'object') {
    if (!Array.isArray(pattern)) throw new TypeError('at must be a list of keys, such as ["data", "items"]')
    this.pattern = pattern
    this.target = target
  }

  /** The path of the value that is being read. */
  get place(): Path {
    return this.levels.map((level) => level.key)
  }

  /** Whether that value is one of many that the pattern leads to. */
  get isOneOfMany(): boolean {
    return this.pattern.slice(0, this.levels.length).includes(EVERY)
  }

  /** Whether what lies inside this many containers is a member of the innermost one on the way. */
  watches(depth: number): boolean {
    return depth === this.levels.length
  }

  key(key: string, position: Position): void {
    const level = this.levels[this.levels.length - 1]
    level.key = key
    // The items of the first are gone, so the last cannot count as it does in `JSON.parse`.
    if (level.isFound && key === this.pattern[this.levels.length - 1])
      throw PlacedFault.repeatedKey(key, position, this.place)
  }

  /** A value starts at a depth that it watches. */
  value(event: Event, position: Position): Role {
    const { levels, pattern } = this
    const level = levels.at(-1)
    if (level) {
      if (typeof level.key === 'number') level.key++
      const step = pattern[levels.length - 1]
      if (step !== EVERY && step !== level.key) return 'aside'
      level.isFound = true
    }
    if (event === 'scalar' || !this.wanted.includes(event)) return 'misfit'
    if (levels.length === pattern.length) return 'target'
    levels.push({ position, key: event === 'array' ? -1 : '', isFound: pattern[levels.length] === EVERY })
    return 'on the way'
  }

  /** A container has closed, leaving `depth` open. Gives the fault if it lacked the next key of the way. */
  close(depth: number): PlacedFault | undefined {
    const level = this.levels[depth]
    if (!level) return undefined
    if (!level.isFound) level.key = this.pattern[depth] as string | number
    const fault = level.isFound ? undefined : this.misfit(undefined, level.position)
    this.levels.pop()
    return fault
  }

  /** The fault for a value that stands where the way needs a container. */
  misfit(value: unknown, position: Position): PlacedFault {
    const { wanted } = this
    const isWrongRoot = !this.pattern.length && typeof value === 'object' && value !== null
    const hint = !isWrongRoot
      ? ''
      : wanted === 'array'
        ? '; name the array inside it with the option at, or read JSON Lines with decodeLines'
        : '; read its items with decodeStream'
    const message = `expected an ${wanted}, got ${show(value)}${hint}`
    const received = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
    const fault = new PlacedFault(
      value === undefined ? 'missing' : 'invalid_type',
      message,
      position,
      this.place,
    )
    return Object.assign(fault, { value, params: { expected: wanted, received } })
  }

  private get wanted(): string {
    const step = this.pattern[this.levels.length]
    if (step === undefined) return this.target
    return step === EVERY ? 'object or array' : typeof step === 'string' ? 'object' : 'array'
  }
}

import type { Path } from '@unmarshal/core'
import { show } from '@unmarshal/core/extend'
import type { Position } from '@unmarshal/core/format'
import type { Event } from '../syntax/scanner.ts'
import { PlacedFault } from './placed-fault.ts'

interface Level {
  readonly position: Position
  /** The key or index of the member that is being read. */
  key: string | number | undefined
  isFound: boolean
}

/** Follows the scanner's events down a path, to the array whose items are streamed. */
export class Envelope {
  readonly path: Path
  /** No key of the path is longer than this, even with every character escaped. */
  readonly maxKeyBytes: number
  /** The open containers that lie on the path. */
  private readonly levels: Level[] = []

  constructor(path: Path) {
    this.path = path
    this.maxKeyBytes = 2 + 6 * Math.max(0, ...path.map((key) => String(key).length))
  }

  /** The path of the value that is being read. */
  get place(): Path {
    return this.path.slice(0, this.levels.length)
  }

  /** Whether a key at this depth could be the next of the path. */
  watches(depth: number): boolean {
    return depth === this.levels.length
  }

  key(key: string | undefined, position: Position): void {
    const level = this.levels[this.levels.length - 1]
    level.key = key
    // The items of the first are gone, so the last cannot count as it does in `JSON.parse`.
    if (level.isFound && key === this.place.at(-1))
      throw Object.assign(this.fault('duplicate_key', `duplicate key ${show(key)}`, position), {
        params: { key },
      })
  }

  /** A value starts inside `depth` containers. Tells whether it is the array, is in its place, or is neither. */
  value(event: Event, depth: number, position: Position): 'array' | 'misfit' | undefined {
    if (!this.watches(depth)) return undefined
    const level = this.levels.at(-1)
    if (typeof level?.key === 'number') level.key++
    if (level && level.key !== this.path[depth - 1]) return undefined
    if (level) level.isFound = true
    if (event !== this.wanted) return 'misfit'
    if (depth === this.path.length) return 'array'
    this.levels.push({ position, key: event === 'array' ? -1 : undefined, isFound: false })
    return undefined
  }

  /** A container has closed, leaving `depth` open. */
  close(depth: number): void {
    const level = this.levels[depth]
    if (level && !level.isFound) throw this.misfit(undefined, level.position)
    if (level) this.levels.pop()
  }

  /** The fault for a value that stands where the path needs a container. */
  misfit(value: unknown, position: Position): PlacedFault {
    const hint =
      value === undefined || this.path.length || typeof value !== 'object' || !value
        ? ''
        : '; name the array inside it with the option at, or read JSON Lines with decodeLines'
    const message = `expected an ${this.wanted}, got ${show(value)}${hint}`
    return Object.assign(this.fault(value === undefined ? 'missing' : 'invalid_type', message, position), {
      value,
      params: {
        expected: this.wanted,
        received: value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value,
      },
    })
  }

  private get wanted(): Event {
    return typeof this.path[this.levels.length] === 'string' ? 'object' : 'array'
  }

  private fault(code: string, message: string, position: Position): PlacedFault {
    return new PlacedFault(code, message, position, this.place)
  }
}

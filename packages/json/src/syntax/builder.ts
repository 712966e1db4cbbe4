import type { Path } from '@unmarshal/core'
import { LargeKeyMap, setKey, show } from '@unmarshal/core/extend'
import { Fault, type ReadJob, type Shape, shapeAt, withSourceText } from '@unmarshal/core/format'
import type { ReadOptions } from '../options.ts'
import { scalarOf } from '../scalars.ts'
import type { Event } from './scanner.ts'
import type { Slice, Visitor } from './walk.ts'

/** A container that has not closed yet. */
interface Frame {
  readonly value: object
  /** `undefined` where the codec reads nothing of it, and it is only there to find repeated keys. */
  readonly shape: Shape | undefined
  readonly start: number
  /** A key for each time that one was set, in order. */
  readonly keys: string[]
  /** The keys so far that the codec does not read, if repeated keys are rejected. */
  skippedKeys?: LargeKeyMap<string | number, true>
}

/** A slice of a string would keep all of that string alive. */
const detached = (text: string): string => ` ${text}`.slice(1)

/** Builds the wire value from a walk, less what the codec does not read. Faults are thrown. */
export class Builder implements Visitor {
  root: unknown
  /** The containers that have not closed yet. */
  readonly open = new Map<unknown, Frame>()
  private readonly frames: Frame[] = []
  private readonly job: ReadJob<ReadOptions>
  private readonly slice: Slice
  private readonly rejectsRepeats: boolean
  private readonly emptiesMisfits: boolean

  /** With `emptiesMisfits`, a container that no codec takes stays empty. */
  constructor(job: ReadJob<ReadOptions>, slice: Slice, emptiesMisfits: boolean) {
    this.emptiesMisfits = emptiesMisfits
    this.job = job
    this.slice = slice
    this.rejectsRepeats = job.options.duplicateKeys === 'reject'
  }

  key(path: Path, start: number): void {
    if (!this.rejectsRepeats) return
    const key = path[path.length - 1]
    const frame = this.frames[path.length - 1]
    const isRead = !!this.shapeAt(path)
    if (isRead ? Object.hasOwn(frame.value, key) : frame.skippedKeys?.has(key))
      throw new Fault('duplicate_key', `duplicate key ${show(key)}`, start, path, { key })
    if (isRead) setKey(frame.value, key, undefined)
    else frame.skippedKeys = (frame.skippedKeys ?? new LargeKeyMap()).set(key, true)
  }

  value(event: Event, path: Path, start: number, end: number): boolean {
    const shape = this.shapeAt(path)
    if (event === 'scalar') {
      if (shape) this.set(path, this.scalar(this.slice(start, end), shape, path, start))
      return false
    }
    if (!shape && !this.rejectsRepeats) return false
    const value = event === 'array' ? [] : {}
    if (shape) this.set(path, value)
    if (this.emptiesMisfits && shape?.refuses?.[event as 'array' | 'object']) return false
    const frame = { value, shape, start, keys: [] }
    this.frames.push(frame)
    this.open.set(value, frame)
    return true
  }

  close(end: number): void {
    const { value, shape, start } = this.frames.pop() as Frame
    this.open.delete(value)
    if (shape?.text === 'value') withSourceText(value, detached(this.slice(start, end)))
  }

  /** The shape of a member of the innermost open container, or of the root. */
  shapeAt(path: Path): Shape | undefined {
    if (!path.length) return this.job.shape
    const { shape } = this.frames[path.length - 1]
    return shape && shapeAt(shape, path[path.length - 1])
  }

  set(path: Path, value: unknown): void {
    if (!path.length) {
      this.root = value
      return
    }
    const key = path[path.length - 1]
    const frame = this.frames[path.length - 1]
    setKey(frame.value, key, value)
    if (typeof key === 'string') frame.keys.push(key)
  }

  private scalar(token: string, shape: Shape, path: Path, start: number): unknown {
    const { maxDigits } = this.job
    const digits = (shape.exact && /^-?(\d+)$/.exec(token)?.[1].length) || 0
    if (digits > maxDigits) {
      const message = `expected at most ${maxDigits} digits (maxDigits), got ${digits}`
      throw new Fault('too_many_digits', message, start, path, { max: maxDigits })
    }
    return scalarOf(shape.text ? detached(token) : token, shape, maxDigits)
  }
}

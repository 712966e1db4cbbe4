import type { Excerpt, Path, Position } from '@unmarshal/core'
import { Fault } from '../syntax/faults.ts'

/** A fault in a stream. It carries its position, as the text before it is gone. */
export class PlacedFault extends Fault {
  readonly position: Position
  value: unknown
  excerpt: Excerpt | undefined

  constructor(code: string, message: string, position: Position, path: Path = [], offset = 0) {
    super(code, message, offset, path)
    this.position = position
  }
}

import { type FAILED, type Path, positionsAt, type Run } from '@unmarshal/core'

/** Why a text cannot be read, and where. */
export class Fault {
  readonly code: string
  readonly message: string
  readonly offset: number
  readonly path: Path

  constructor(code: string, message: string, offset = 0, path: Path = []) {
    this.code = code
    this.message = message
    this.offset = offset
    this.path = [...path]
  }
}

export const reportFault = (run: Run, { code, message, offset, path }: Fault, text: string): typeof FAILED =>
  run.report(code, message, text, { path, ...positionsAt(text, [offset]).get(offset) })

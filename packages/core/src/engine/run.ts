import type { Context } from 'io-ts'
import { type Cache, type Description, FAILED, type Path } from '../description.ts'
import type { Finding } from '../errors/issue.ts'
import { show } from '../errors/show.ts'
import { type Settings, settings } from '../settings.ts'
import { WHOLE_USE, warm } from './compiler.ts'

/** Issues that do not fail the decode. They are delivered when it ends, so that they have their positions. */
export interface Aside {
  readonly findings: readonly Finding[]
  readonly deliver: (findings: readonly Finding[]) => void
}

/** The outcome of `run.attempt`. None of it counts until it is given to `run.adopt`. */
export interface Attempt {
  readonly value: unknown
  readonly findings: readonly Finding[]
  readonly asides: readonly Aside[]
}

/** The state of one decode, as a description sees it. */
export interface Run {
  /** Where the current input lies in the wire data. */
  readonly path: Path
  /** How long `path` may grow. A format with a limit of its own sets this while it decodes. */
  maxDepth: number
  readonly settings: Readonly<Settings>
  /** Decodes the input, or with `key` a part of it, by another description. */
  decode(description: Description, input: unknown, key?: string | number): unknown
  /** Reports an issue at the input, or at `details.path` below it. */
  report(code: string, message: string, value: unknown, details?: Partial<Finding>): typeof FAILED
  /** Reports "expected X, got Y". */
  mismatch(expected: string, value: unknown, path?: Path): typeof FAILED
  /** Whether the limit on issues is reached, so that a loop can stop. */
  isFull(): boolean
  /** Decodes on trial, keeping the issues apart. */
  attempt(description: Description, input: unknown): Attempt
  /** Takes over a trial's issues, each through `change` if that is given, and gives its value. */
  adopt(attempt: Attempt, change?: (finding: Finding) => Finding): unknown
}

/** Stands for an empty list until there is something to add, so that success allocates none. */
export const NONE: never[] = []

/** For a wrapper, which hands on its own input. It spares a frame, as 512 levels must fit the call stack. */
export const decoderIn = (run: Run, inner: Description): Description['decode'] =>
  (run as State).decoderOf(inner)

export class State implements Run {
  path: (string | number)[] = []
  maxDepth = 0
  readonly settings = settings
  findings: Finding[] = NONE
  asides: Aside[] = NONE
  /** Where io-ts called us from. */
  context: Context | undefined
  isInForeign = false
  /** The fields of the struct that failed last, for the checks that need only some of them. */
  partial: unknown
  /** Set while a union tries members that may share work. */
  remembering: ((description: Description) => Description['decode']) | undefined

  decode(description: Description, input: unknown, key?: string | number): unknown {
    const { path } = this
    if (key !== undefined) path.push(key)
    if (path.length >= this.maxDepth && typeof input === 'object' && input) this.abort(input)
    const value = this.decoderOf(description)(input, this)
    if (key !== undefined) path.pop()
    return value
  }

  decoderOf(description: Description): Description['decode'] {
    if (this.remembering && !description.pure) return this.remembering(description)
    return (
      (settings.jit && (description.cache as Cache).decode) ||
      warm(description, 'decode', this.path.length ? 1 : WHOLE_USE)
    )
  }

  down(keys: Path): number {
    for (const key of keys) this.path.push(key)
    return keys.length
  }

  up<A>(levels: number, value: A): A {
    for (let level = 0; level < levels; level++) this.path.pop()
    return value
  }

  /** Ends the whole decode. No union or fallback may go on, or cyclic input would take for ever. */
  abort(value: unknown): never {
    this.findings = this.asides = NONE
    this.report('too_deep', `nested more than ${this.maxDepth} levels deep, or cyclic`, value)
    throw this
  }

  report(code: string, message: string, value: unknown, details?: Partial<Finding>): typeof FAILED {
    this.add({ ...details, code, message, value, path: [...this.path, ...(details?.path ?? [])] })
    return FAILED
  }

  mismatch(expected: string, value: unknown, path?: Path): typeof FAILED {
    return this.report(
      value === undefined ? 'missing' : 'invalid_type',
      `expected ${expected}, got ${show(value)}`,
      value,
      path && { path },
    )
  }

  /** Fields that share a parent all find it missing. That is one issue. */
  add(finding: Finding): void {
    if (this.findings === NONE) this.findings = []
    const { path, message } = finding
    const isSame = (other: Finding): boolean =>
      other.path.length === path.length &&
      other.path.every((key, index) => key === path[index]) &&
      other.message === message
    if (!this.isFull() && !this.findings.slice(-100).some(isSame)) this.findings.push(finding)
  }

  isFull(): boolean {
    return this.findings.length >= settings.maxIssues
  }

  attempt(description: Description, input: unknown): Attempt {
    const { findings, asides } = this
    this.findings = this.asides = NONE
    const attempt = { value: this.decode(description, input), findings: this.findings, asides: this.asides }
    this.findings = findings
    this.asides = asides
    return attempt
  }

  setAside(aside: Aside): void {
    if (this.asides === NONE) this.asides = []
    this.asides.push(aside)
  }

  adopt(attempt: Attempt, change = (finding: Finding): Finding => finding): unknown {
    for (const finding of attempt.findings) this.add(change(finding))
    for (const { findings, deliver } of attempt.asides)
      this.setAside({ findings: findings.map(change), deliver })
    return attempt.value
  }
}

import type { Context } from 'io-ts'
import { type Cache, type Description, FAILED } from '../ground/description.ts'
import type { Finding } from '../ground/issue.ts'
import type { Path } from '../ground/path.ts'
import type { Attempt, Deferred, KeyClaims, Memo, Run } from '../ground/run.ts'
import { settings } from '../ground/settings.ts'
import { type Dictionary, kindOf } from '../ground/values.ts'
import { mismatchMessage } from '../words/mismatch.ts'
import { WHOLE_USE, warm } from './compiler.ts'
import { earlierAt, pathOf } from './errors.ts'

/** Stands for an empty list until there is something to add, so that success allocates none. */
export const NONE: never[] = []

const EMPTY: Attempt = { value: undefined, findings: NONE, asides: NONE }

/** The one implementation of `Run`. Only the engine and the code that it generates see more of it. */
export class State implements Run {
  path: (string | number)[] = []
  maxDepth = 0
  readonly settings = settings
  findings: Finding[] = NONE
  asides: Deferred[] = NONE
  /** Where io-ts called us from. */
  context: Context | undefined
  isInForeign = false
  fields: Dictionary | undefined
  memo: Memo | undefined
  claims: KeyClaims | undefined
  /** By the length of `path`: the description that was given the value there. */
  private readonly readers: Description[] = []

  decode(description: Description, input: unknown, key?: string | number): unknown {
    const { path } = this
    if (key !== undefined) this.readers[path.push(key)] = description
    if (path.length >= this.maxDepth && typeof input === 'object' && input) this.abort(input)
    const value = this.decoderOf(description)(input, this)
    if (key !== undefined) path.pop()
    return value
  }

  decodeAt(description: Description, input: unknown, path: Path): unknown {
    return this.up(this.down(path, description), this.decode(description, input))
  }

  /** Decodes the value that io-ts has come to, in the context that it gave. */
  decodeIn(context: Context | undefined, description: Description, input: unknown): unknown {
    this.context = context
    const levels = this.down(pathOf(context ?? []), description)
    const value = this.decode(description, input)
    // The errors of a failure are still to be made, in that context and at that path.
    if (value === FAILED) return value
    this.context = undefined
    return this.up(levels, value)
  }

  decoderOf(description: Description): Description['decode'] {
    if (this.memo && !description.pure) return this.memo.decoderOf(description, this)
    return (
      (settings.jit && (description.cache as Cache).decode) ||
      warm(description, 'decode', this.path.length ? 1 : WHOLE_USE)
    )
  }

  /** Goes down some keys, to a value that `reader` decodes. Gives the number that `up` takes. */
  down(keys: Path, reader: Description): number {
    for (const key of keys) this.readers[this.path.push(key)] = reader
    return keys.length
  }

  up<A>(levels: number, value: A): A {
    for (let level = 0; level < levels; level++) this.path.pop()
    return value
  }

  abort(value: unknown): never {
    this.findings = this.asides = NONE
    this.report('too_deep', `nested more than ${this.maxDepth} levels deep, or cyclic`, value, {
      params: { max: this.maxDepth },
    })
    throw this
  }

  report(code: string, message: string, value: unknown, details?: Partial<Finding>): typeof FAILED {
    this.add({
      reader: this.readers[this.path.length],
      ...details,
      code,
      message,
      value,
      path: [...this.path, ...(details?.path ?? [])],
    })
    return FAILED
  }

  mismatch(expected: string, value: unknown, path?: Path): typeof FAILED {
    const code = value === undefined ? 'missing' : 'invalid_type'
    const params = { expected: expected.replace(/^an? /, ''), received: kindOf(value) }
    return this.report(code, mismatchMessage(expected, value), value, { path, params })
  }

  /** Fields that share a parent all find it missing. That is one issue; two rules with one wording are two. */
  private add(finding: Finding): void {
    if (this.findings === NONE) this.findings = []
    const { findings } = this
    const isRepeat = ({ message, code, rule }: Finding): boolean =>
      message === finding.message && code === finding.code && rule === finding.rule
    if (!this.isFull() && !earlierAt(finding.path, findings, findings.length).some(isRepeat))
      findings.push(finding)
  }

  isFull(): boolean {
    return this.findings.length >= settings.maxIssues
  }

  countIssues(): number {
    return this.findings.length
  }

  forgetIssues(count: number): void {
    if (this.findings.length > count) this.findings.length = count
  }

  attempt(description: Description, input: unknown, path?: Path): Attempt {
    const outer = this.beginAttempt()
    return this.endAttempt(
      outer,
      path ? this.decodeAt(description, input, path) : this.decode(description, input),
    )
  }

  beginAttempt(): Attempt {
    return this.endAttempt(EMPTY, undefined)
  }

  endAttempt(outer: Attempt, value: unknown): Attempt {
    const attempt = { value, findings: this.findings, asides: this.asides }
    this.findings = outer.findings as Finding[]
    this.asides = outer.asides as Deferred[]
    return attempt
  }

  adopt(attempt: Attempt, change = (finding: Finding): Finding => finding): unknown {
    for (const finding of attempt.findings) this.add(change(finding))
    for (const { findings, deliver } of attempt.asides)
      this.defer({ findings: findings.map(change), deliver })
    return attempt.value
  }

  defer(deferred: Deferred): void {
    if (this.asides === NONE) this.asides = []
    this.asides.push(deferred)
  }

  failWithFields(fields?: Dictionary): typeof FAILED {
    this.fields = fields
    return FAILED
  }

  failedFields(): Dictionary | undefined {
    return this.fields
  }

  useMemo(memo: Memo | undefined): void {
    this.memo = memo
  }

  memoInUse(): Memo | undefined {
    return this.memo
  }

  useClaims(claims: KeyClaims | undefined): KeyClaims | undefined {
    const before = this.claims
    this.claims = claims
    return before
  }

  isClaimed(path: Path): boolean {
    return !!this.claims?.([...this.path, ...path])
  }

  callForeign<T>(call: (context: Context | undefined) => T): T {
    // It stays set if the call throws, which tells `execute` where the stack ended.
    this.isInForeign = true
    const result = call(this.context)
    this.isInForeign = false
    return result
  }
}

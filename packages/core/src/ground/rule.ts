import type { Definition, Description } from './description.ts'
import type { Emitter } from './emitter.ts'
import type { Issue } from './issue.ts'
import type { Path } from './path.ts'
import type { JsonSchema } from './schema-writer.ts'

/** What a check says about a value that failed. */
export type RuleIssue = Pick<Issue, 'code' | 'message' | 'params'> & { readonly path?: Path }

/** A check, a normaliser or a note on decoded values. */
export interface Rule<A = unknown> {
  /** Names the rule where it cannot be expressed as JSON Schema. */
  readonly name: string
  /** For a check: whether the value passes. */
  test?(value: A): unknown
  /** For a check: the issue of a value that failed. Its path leads into the decoded value. */
  issue?(value: A): RuleIssue
  /**
   * For a check that can fail at several places of one value: use this in place of `issue`. The issues are read only
   * until `maxIssues` is reached, so a generator does no needless work.
   */
  issues?(value: A): Iterable<RuleIssue>
  /** For a check: `test` as an expression, for the compiler. */
  inline?(value: string, emit: Emitter): string
  /** For a check on a struct: it reads only these fields, so it runs even where others failed. */
  readonly fields?: readonly string[]
  /** For a normaliser: it runs on decode and on encode, and must not change its argument. */
  normalize?(value: A): A
  /** True when the rule calls no user code. */
  readonly pure?: boolean
  /** The keywords that say the same for a value of this schema type; `undefined` where there are none. */
  jsonSchema?(type: unknown): JsonSchema | undefined
  /** True when the rule only describes, so that its keywords hold for the wire value too. */
  readonly isNote?: boolean
  /** True when the message of its issue is a fixed text of the user's, which `messages` must leave. */
  readonly hasOwnWording?: boolean
  /** For a normaliser: the one way in which it can change a length, so that a bound on the other side holds on the wire too. */
  readonly resizes?: 'shorter' | 'longer'
  /** @internal For a rule that is about the issues of all the others: hooks in place of those of their node. */
  around?(node: Description): Partial<Definition>
  /** @internal For a secret: the keys in it may be shown. */
  readonly showsKeys?: boolean
  /** @internal Which of those it is. Each lies around the ones that are named before it here. */
  readonly layer?: 'async' | 'secret' | 'wording'
}

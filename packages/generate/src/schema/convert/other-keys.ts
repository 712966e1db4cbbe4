// What the schemas of an object say of keys by rule, and not by name.

import { type Type, UNKNOWN } from '../../model.ts'
import type { Node } from '../document/document.ts'
import { mayHideKeys } from '../document/keywords.ts'
import { isNever, unionOf } from '../draft.ts'
import { compilePattern } from '../patterns.ts'
import { conjoin } from './conjunction.ts'
import type { Constraint, Reader } from './reader.ts'

interface Patterned {
  readonly owner: Node
  readonly source: string
  readonly pattern: RegExp | undefined
  readonly node: Node
}

/** A schema for the keys that none of `scope` names or matches. */
interface Remainder {
  readonly node: Node
  readonly scope: readonly Constraint[]
  readonly patterns: readonly Patterned[]
}

export interface KeyRules {
  readonly patterns: readonly Patterned[]
  readonly remainders: readonly Remainder[]
  /** The schemas of `propertyNames`. */
  readonly names: readonly Node[]
}

export const hidesKeys = ({ says, whyUnread }: Constraint): boolean =>
  whyUnread !== undefined || mayHideKeys(says)

const patternsIn = (reader: Reader, constraints: readonly Constraint[]): Patterned[] =>
  constraints.flatMap(({ node: owner, says }) =>
    Object.keys(says.patternProperties ?? {}).map((source) => ({
      owner,
      source,
      pattern: compilePattern(source),
      node: reader.child(owner, 'patternProperties', source),
    })),
  )

const remaindersIn = (reader: Reader, constraint: Constraint): Remainder[] => {
  const { node, says } = constraint
  const remainder = (keyword: string, scope: readonly Constraint[]): Remainder[] => [
    { node: reader.child(node, keyword), scope, patterns: patternsIn(reader, scope) },
  ]
  if (says.additionalProperties !== undefined) return remainder('additionalProperties', [constraint])
  if (says.unevaluatedProperties === undefined) return []
  const { constraints, choices } = conjoin(reader, [node])
  const takesTheRest = (part: Constraint): boolean =>
    part.node !== node && (part.says.additionalProperties ?? part.says.unevaluatedProperties) !== undefined
  if (constraints.some(takesTheRest)) return []
  if (!choices.length && !constraints.some(hidesKeys)) return remainder('unevaluatedProperties', constraints)
  if (says.unevaluatedProperties !== true)
    reader.warn(node, 'unevaluatedProperties is left out: which keys it covers depends on the value')
  return []
}

export const keyRulesOf = (reader: Reader, constraints: readonly Constraint[]): KeyRules => ({
  patterns: patternsIn(reader, constraints),
  remainders: constraints.flatMap((constraint) => remaindersIn(reader, constraint)),
  names: constraints.flatMap(({ node, says }) =>
    (says.propertyNames ?? true) === true ? [] : reader.child(node, 'propertyNames'),
  ),
})

/** The schemas that the rules give to the value of one key. */
export const schemasForKey = (reader: Reader, { patterns, remainders }: KeyRules, key: string): Node[] => {
  const matches = ({ pattern, owner }: Patterned): boolean | undefined => {
    const answer = pattern && reader.spend(10) ? reader.matches(pattern, key) : undefined
    if (answer === undefined)
      reader.warn(owner, 'patternProperties is left out for the named keys: a pattern could not be tried')
    return answer
  }
  const isLeftTo = ({ scope, patterns }: Remainder): boolean =>
    !scope.some(({ says }) => Object.hasOwn(says.properties ?? {}, key)) &&
    patterns.every((patterned) => matches(patterned) === false)
  return [...patterns.filter(matches), ...remainders.filter(isLeftTo)].map(({ node }) => node)
}

/** The keys without a name of their own: the schemas that those keys fit, and the type of their values. */
export interface Others {
  readonly keys: readonly Node[]
  /** `undefined` where the schema does not speak of them. */
  readonly value: Type | undefined
}

const MATCHES_ALL = /^\^?\.\*\$?$|^\(\?:\)$/

export const othersOf = (reader: Reader, { patterns, remainders, names }: KeyRules): Others => {
  const nodesOf = (rules: readonly { node: Node }[]): Node[] => rules.map(({ node }) => node)
  const rest = remainders.length ? reader.typeOf(nodesOf(remainders)) : undefined
  if (!patterns.length) return { keys: names, value: rest }
  const [{ owner, source, pattern, node }] = patterns
  if (patterns.length === 1 && pattern) {
    const value = reader.typeOf([node, ...nodesOf(remainders.filter((other) => !other.patterns.length))])
    if (MATCHES_ALL.test(pattern.source)) return { keys: names, value }
    const closed = reader.typeOf(nodesOf(remainders.filter((other) => other.patterns.length > 0)))
    if (isNever(closed)) return { keys: [...names, reader.synthetic(owner, { pattern: source })], value }
  }
  const values = [...patterns.map(({ node }) => reader.typeOf([node])), rest ?? UNKNOWN]
  if (values.some(({ kind }) => kind !== 'unknown'))
    reader.warn(
      owner,
      'patternProperties is loosened: a key without a name may have the value of any other such key',
    )
  return { keys: names, value: values.some(({ kind }) => kind === 'unknown') ? UNKNOWN : unionOf(values) }
}

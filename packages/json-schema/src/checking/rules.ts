// The keywords that @unmarshal/refine has a check for. They get its arithmetic, codes, params and wording.
import { type Step, unknown } from '@unmarshal/core'
import { addRule, descriptionOf, type Rule } from '@unmarshal/core/extend'
import {
  greaterThan,
  lessThan,
  max,
  maxLength,
  min,
  minLength,
  multipleOf,
  pattern,
  unique,
} from '@unmarshal/refine'
import { entriesOf, type JsonObject, type JsonType } from '../reading/json-values.ts'
import type { Keywords } from '../reading/node.ts'
import type { Check, Walk } from './walk.ts'

/** The rule that a step adds. */
export const ruleOf = <A>(step: Step<A>): Rule =>
  descriptionOf((step as Step<unknown>)(unknown)).rules?.[0] as Rule

/** As a step on a codec, the rule has the run word its issue, and ready its params for `JSON.stringify`. */
const checkOf =
  (rule: Rule, subjectOf?: (value: never, walk: Walk) => unknown): Check =>
  (value, walk) => {
    const subject = subjectOf ? subjectOf(value as never, walk) : value
    return (
      !!rule.test?.(subject) ||
      walk.fail((run, path) => {
        const broken = descriptionOf(addRule(rule)(unknown))
        run.adopt(run.attempt(broken, subject), (finding) => ({
          ...finding,
          value,
          path: [...run.path, ...path, ...finding.path.slice(run.path.length)],
        }))
      })
    )
  }

const given = <A, B>(value: A | undefined, step: (value: A) => Step<B>): Rule[] =>
  value === undefined ? [] : [ruleOf(step(value))]

const lengths = (least: number | undefined, most: number | undefined): Rule[] => [
  ...given(least, minLength),
  ...given(most, maxLength),
]

const identities = (items: readonly unknown[], walk: Walk): number[] =>
  Array.from(items, (item, index) => walk.identityOf(item, index))

const present = (object: JsonObject): JsonObject => Object.fromEntries(entriesOf(object))

export const ruleChecks = (own: Keywords, type: JsonType): Check[] => {
  const format = own.format?.check?.type === type ? [own.format.check.rule] : []
  switch (type) {
    case 'number':
      return [
        ...given(own.minimum, min),
        ...given(own.exclusiveMinimum, greaterThan),
        ...given(own.maximum, max),
        ...given(own.exclusiveMaximum, lessThan),
        ...given(own.multipleOf, multipleOf),
        ...format,
      ].map((rule) => checkOf(rule))
    case 'string':
      return [
        ...lengths(own.minLength, own.maxLength),
        ...given(own.pattern?.expression, pattern),
        ...format,
      ].map((rule) => checkOf(rule))
    case 'array':
      return [
        ...lengths(own.minItems, own.maxItems).map((rule) => checkOf(rule)),
        ...(own.uniqueItems ? [checkOf(ruleOf(unique()), identities)] : []),
      ]
    case 'object':
      return lengths(own.minProperties, own.maxProperties).map((rule) => checkOf(rule, present))
    default:
      return []
  }
}

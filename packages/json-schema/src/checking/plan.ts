// Joins the checks of a node's keywords. That is done for each type of value when the first of it comes.
import { onceEach } from '@unmarshal/core/extend'
import { isInteger, type JsonType } from '../reading/json-values.ts'
import { FORMS, type Keyword, type Node } from '../reading/node.ts'
import { arrayChecks, unevaluatedItems } from './arrays.ts'
import { choiceChecks } from './choices.ts'
import { among } from './constants.ts'
import { objectChecks, unevaluatedKeys } from './objects.ts'
import { named, type TypeName } from './outline.ts'
import { ruleChecks } from './rules.ts'
import type { Check, Plan, PlanOf } from './walk.ts'

const wrongType =
  (types: readonly TypeName[]): Check =>
  (value, walk) =>
    walk.fail((run, path) => run.mismatch(types.map(named).join(' or ') || 'no value', value, path))

const applying =
  (plan: Plan): Check =>
  (value, walk, seen) =>
    walk.apply(plan, value, seen)

const checksOf = (node: Node, type: JsonType): Check[] => {
  const { keywords: own } = node
  const types = node.isFalse ? [] : own.type
  const needsInteger = type === 'number' && types?.includes('integer') && !types.includes('number')
  if (types && !types.includes(type) && !needsInteger) return [wrongType(types)]
  const mismatch = wrongType(types ?? [])
  return [
    needsInteger
      ? (((value, walk, seen) => isInteger(value) || mismatch(value, walk, seen)) satisfies Check)
      : [],
    'const' in own ? among([own.const], type) : [],
    own.enum ? among(own.enum, type) : [],
    ruleChecks(own, type),
    [...node.references, ...(own.allOf ?? [])].map((part) => applying(planOf(part))),
    type === 'object' ? objectChecks(node, planOf) : [],
    type === 'array' ? arrayChecks(node, planOf) : [],
    choiceChecks(node, planOf),
    // These come last, as they ask what all the others have evaluated.
    type === 'object' && own.unevaluatedProperties
      ? unevaluatedKeys(node, planOf(own.unevaluatedProperties))
      : [],
    type === 'array' && own.unevaluatedItems ? unevaluatedItems(planOf(own.unevaluatedItems)) : [],
  ].flat() as Check[]
}

export const planOf: PlanOf = onceEach((node: Node): Plan => {
  const keywords = Object.keys(node.keywords) as Keyword[]
  const hasParts =
    node.references.length > 0 || keywords.some((keyword) => FORMS[keyword].startsWith('schema'))
  const checks: { [Type in JsonType]?: Check[] } = {}
  return {
    node,
    takesAll: !node.isFalse && !hasParts && !keywords.length,
    isShared: hasParts && node.uses > 1,
    needsSeen: keywords.some((keyword) => keyword.startsWith('unevaluated')),
    checksFor(type) {
      checks[type] ??= checksOf(node, type)
      return checks[type]
    },
  }
})

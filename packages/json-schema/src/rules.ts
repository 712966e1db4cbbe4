// A check sees the decoded value, and a schema the wire's. These tell what of the one holds for the other.
import { type Description, decodedSide, isKind, type JsonSchema, type Rule } from '@unmarshal/core/extend'

/** Whether decoding leaves a value's content as it is. */
const isUnchanged = (description: Description): boolean => {
  const { inner, rules } = description
  if (inner)
    return (
      isKind(description, 'nullable', 'optional', 'default', 'rules', 'required') &&
      !rules?.some((rule) => rule.normalize) &&
      isUnchanged(inner)
    )
  return description.reads?.().exact === true || decodedSide(description) === description
}

/** Whether a check on the decoded value says the same of the wire value. */
export const carriesOver = (description: Description, rule: Rule): boolean => {
  const { inner } = description
  if (inner && isKind(description, 'default')) return carriesOver(inner, rule)
  if (inner && isKind(description, 'rules'))
    return !description.rules?.some((other) => other.normalize) && carriesOver(inner, rule)
  // An array and a record keep their length, whatever becomes of their items.
  if (isKind(description, 'record')) return true
  if (!isKind(description, 'array')) return isUnchanged(description)
  return rule.name !== 'unique' || isUnchanged(description.reads?.().items as Description)
}

type Resize = Rule['resizes'] | 'unknown'

const resizesOf = (rules: readonly Rule[]): Resize[] =>
  rules.filter((rule) => rule.normalize).map((rule) => rule.resizes ?? 'unknown')

/** The ways in which decoding may change a value's length. */
const resizesIn = (description: Description): Resize[] => {
  const { inner, rules = [] } = description
  if (inner && isKind(description, 'default', 'rules')) return [...resizesIn(inner), ...resizesOf(rules)]
  if (inner && isKind(description, 'filtered')) return [...resizesIn(inner), 'shorter']
  if (isKind(description, 'validItems')) return ['shorter']
  return isKind(description, 'array') || isUnchanged(description) ? [] : ['unknown']
}

/** Of a check's keywords, the bounds on length that the wire value must meet too, though it is changed before the check. */
export const boundsOnWire = (
  keywords: JsonSchema,
  inner: Description,
  before: readonly Rule[],
): JsonSchema => {
  const resizes = [...resizesIn(inner), ...resizesOf(before)]
  if (resizes.includes('unknown')) return {}
  return Object.fromEntries(
    Object.entries(keywords).flatMap(([keyword, bound]) => {
      // What grows was still not empty.
      if (/^min(Length|Items)$/.test(keyword))
        return [[keyword, resizes.includes('longer') ? Math.min(bound as number, 1) : bound]]
      return /^max(Length|Items)$/.test(keyword) && !resizes.includes('shorter') ? [[keyword, bound]] : []
    }),
  )
}

import { show } from '@unmarshal/core/extend'
import { type Field, NEVER, STRING, type Struct, type Type, UNKNOWN } from '../../model.ts'
import type { Node } from '../document/document.ts'
import { isSmall, own } from '../document/values.ts'
import { hinted, isNever } from '../draft.ts'
import { conjoin } from './conjunction.ts'
import { allowedValues, listedType } from './constants.ts'
import { kindsOf } from './kinds.ts'
import { notesOf } from './notes.ts'
import { hidesKeys, keyRulesOf, othersOf, schemasForKey } from './other-keys.ts'
import { type Constraint, type Reader, valuesOf } from './reader.ts'
import { checked, sizeChecks, sizeOf, stringChecks } from './scalars.ts'

const fieldOf = (reader: Reader, key: string, nodes: readonly Node[], isListed: boolean): Field => {
  const type = reader.typeOf(nodes)
  const notes = notesOf(reader, nodes, key)
  const all = [...conjoin(reader, nodes.toReversed()).seen].map((node) => ({ node, ...reader.says(node) }))
  // In OpenAPI, such a key is required only in a response, or only in a request. One codec reads both.
  const isOneWay = reader.isOpenApi && all.some((says) => says.readOnly || says.writeOnly)
  // Draft 3 has `required` on the property.
  const isRequired = isListed || nodes.some((node) => own(node.raw, 'required') === true)
  if (isRequired && !isOneWay) return { key, type, ...notes }
  const given = isOneWay ? undefined : all.find((says) => says.default !== undefined && isSmall(says.default))
  return {
    key,
    type: hinted({ kind: 'optional', inner: type }, { node: given?.node, fallback: given?.default }),
    ...notes,
  }
}

/** A number in the list may have been written `1.0` or `010`, so it counts only where a property has its spelling. */
const requiredKeysOf = (reader: Reader, constraints: readonly Constraint[]): string[] =>
  constraints.flatMap(({ node, says }) =>
    (Array.isArray(says.required) ? says.required : []).flatMap((key) => {
      if (typeof key === 'string') return key
      if (valuesOf(constraints, 'properties').some((all) => Object.hasOwn(all, String(key))))
        return String(key)
      reader.warn(node, `${show(key)} is left out of required, as it is no text; in YAML, put it in quotes`)
      return []
    }),
  )

/** The schemas of each key that is named, under `properties` or only under `required`. */
const namedKeysOf = (
  reader: Reader,
  constraints: readonly Constraint[],
  required: Iterable<string>,
): Map<string, Node[]> => {
  const named = new Map<string, Node[]>()
  for (const { node, says } of constraints)
    for (const key of Object.keys(says.properties ?? {}))
      named.set(key, [...(named.get(key) ?? []), reader.child(node, 'properties', key)])
  for (const key of required) if (!named.has(key)) named.set(key, [])
  return named
}

/** A key stays a string, whatever its format, so it is read from the keywords on strings alone. */
const keyType = (reader: Reader, nodes: readonly Node[]): Type => {
  const { constraints, choices } = conjoin(reader, nodes)
  for (const node of [
    ...choices.map(({ owner }) => owner),
    ...constraints.filter(isPartial).map(({ node }) => node),
  ])
    reader.warn(node, 'of the rules on the names of keys, only enum, pattern and the lengths are checked')
  if (!kindsOf(constraints).includes('string')) return NEVER
  if (!allowedValues(reader, constraints)) return checked(STRING, stringChecks(reader, constraints))
  return listedType(reader, constraints, ['string'])
}

const isPartial = ({ says, whyUnread }: Constraint): boolean =>
  whyUnread !== undefined || says.unmapped.length > 0

const structOthers = (value: Type | undefined): Struct['others'] => {
  if (value?.kind === 'unknown') return 'keep'
  return value && isNever(value) ? 'reject' : value
}

export const objectType = (reader: Reader, constraints: readonly Constraint[]): Type => {
  const required = new Set(requiredKeysOf(reader, constraints))
  const rules = keyRulesOf(reader, constraints)
  const named = namedKeysOf(reader, constraints, required)
  reader.spend(named.size * (1 + rules.remainders.length))
  const { keys, value } = othersOf(reader, rules)
  const [min, max] = sizeOf(constraints, 'Properties')
  if (min > max) return NEVER

  if (!named.size) {
    if (value && isNever(value)) return min > 0 ? NEVER : { kind: 'struct', fields: [], others: 'reject' }
    const key = keys.length ? { key: keyType(reader, keys) } : {}
    return checked({ kind: 'record', ...key, value: value ?? UNKNOWN }, sizeChecks(min, max))
  }

  const fields = [...named].map(([key, nodes]) =>
    fieldOf(reader, key, [...schemasForKey(reader, rules, key), ...nodes], required.has(key)),
  )
  for (const node of keys)
    reader.warn(node, 'the rule on the names of keys is left out, as the object has fields too')
  for (const { node, says } of constraints)
    if ((says.minProperties ?? 0) > required.size || says.maxProperties !== undefined)
      reader.warn(node, 'the bound on the number of keys is left out, as the object has fields too')
  // Without `properties`, or with a part that was not read, the keys that matter are not all known.
  const isOpen = constraints.some(hidesKeys) || !valuesOf(constraints, 'properties').length
  return { kind: 'struct', fields, others: structOthers(value) ?? (isOpen ? 'keep' : undefined) }
}

import {
  type Description,
  decodedSide,
  isKind,
  type JsonSchema,
  nodeKindOf,
  type Rule,
  type SchemaWriter,
} from '@unmarshal/core/extend'
import { anyOf, both } from './combine.ts'
import { cannotExpress, EVERY, type Place } from './place.ts'
import { structSchema } from './struct.ts'

// A lazy codec can make new codecs without end.
const MAX_DEFINITIONS = 200

/** Whether decoding leaves a value's content as it is. */
const isUnchanged = (description: Description): boolean => {
  const { inner, rules } = description
  if (inner)
    return (
      isKind(description, 'nullable', 'optional', 'default', 'rules') &&
      !rules?.some((rule) => rule.normalize) &&
      isUnchanged(inner)
    )
  return description.reads?.().exact || decodedSide(description) === description
}

/** Whether a check on the decoded value says the same of the wire value. */
const carriesOver = (description: Description, rule: Rule): boolean => {
  const [kind, { inner }] = [nodeKindOf(description), description]
  if (kind === 'default' && inner) return carriesOver(inner, rule)
  if (kind === 'rules' && inner)
    return !description.rules?.some((other) => other.normalize) && carriesOver(inner, rule)
  if (kind !== 'array') return isUnchanged(description)
  // An array keeps its length, whatever becomes of its items.
  return rule.name !== 'unique' || isUnchanged(description.reads?.().items as Description)
}

/** Writes a description's schema in the 2020-12 dialect. */
export const writeSchema = (root: Description, isWire: boolean, allowInexpressible: boolean): JsonSchema => {
  const names = new Map<Description, string>()
  const $defs: Record<string, JsonSchema> = {}
  let place: Place = []
  let current: Description | undefined

  const schemaAt = (description: Description, below: Place): JsonSchema => {
    const outer = [place, current] as const
    place = [...place, ...below]
    current = description
    const schema = description.jsonSchema?.(writer) ?? writer.inexpressible(`the codec ${description.name}`)
    ;[place, current] = outer
    return schema
  }

  const keysSchema = (key: Description): JsonSchema => {
    const numbers = key.choices?.inputs.filter((input) => typeof input === 'number').map(String) ?? []
    const strings = key.admits('string') === false ? [] : [schemaAt(key, [])]
    if (!numbers.length && !strings.length) return writer.inexpressible(`keys that are ${key.expected}`)
    return anyOf(numbers.length ? [...strings, { type: 'string', enum: numbers }] : strings)
  }

  const writer: SchemaWriter = {
    of: (description) => schemaAt(description, current?.mapItems ? [EVERY] : []),
    reference(description) {
      if (!names.has(description)) {
        if (names.size >= MAX_DEFINITIONS)
          return writer.inexpressible('a lazy codec that makes new codecs without end')
        const name = `schema${names.size}`
        names.set(description, name)
        $defs[name] = schemaAt(description, [])
      }
      return { $ref: `#/$defs/${names.get(description)}` }
    },
    struct: (fields, unknownKeys) => structSchema(fields, unknownKeys, !!current?.admits('array'), schemaAt),
    record(key, value) {
      const propertyNames = keysSchema(key)
      const isAnyKey = Object.keys(propertyNames).every((keyword) => keyword === 'type')
      return {
        type: 'object',
        ...(!isAnyKey && { propertyNames }),
        additionalProperties: schemaAt(value, [EVERY]),
      }
    },
    rules(inner, rules) {
      const base = schemaAt(inner, [])
      return rules.reduce((schema, rule, index) => {
        if (rule.normalize) return schema
        const isOnWire = carriesOver(inner, rule) && !rules.slice(0, index).some((before) => before.normalize)
        const keywords = rule.isNote || isOnWire || !isWire ? rule.jsonSchema?.(base.type) : undefined
        return both(
          schema,
          keywords ?? writer.inexpressible(`the rule ${rule.name}${rule.jsonSchema ? ' on this value' : ''}`),
        )
      }, base)
    },
    inexpressible(what) {
      if (allowInexpressible) return {}
      throw cannotExpress(what, place)
    },
  }

  const schema = schemaAt(root, [])
  return names.size ? { ...schema, $defs } : schema
}

import { type Description, isKind, type JsonSchema, type SchemaWriter } from '@unmarshal/core/extend'
import { anyOf, both } from './combine.ts'
import { keysOfNeighbours, type Neighbours } from './neighbours.ts'
import { cannotExpress, EVERY, type Place } from './place.ts'
import { boundsOnWire, carriesOver } from './rules.ts'
import { structSchema } from './struct.ts'

// A lazy codec can make new codecs without end.
const MAX_DEFINITIONS = 200

/** Writes a description's schema in the 2020-12 dialect. */
export const writeSchema = (root: Description, isWire: boolean, allowInexpressible: boolean): JsonSchema => {
  const names = new Map<Description, string>()
  const $defs: Record<string, JsonSchema> = {}
  let place: Place = []
  let current: Description | undefined
  let neighbours: readonly Neighbours[] = []

  const schemaAt = (
    description: Description,
    below: Place,
    beside: readonly Description[] = [],
  ): JsonSchema => {
    const outer = [place, current, neighbours] as const
    if (beside.length) neighbours = [...neighbours, { depth: place.length, descriptions: beside }]
    place = [...place, ...below]
    current = description
    const schema = description.jsonSchema?.(writer) ?? writer.inexpressible(`the codec ${description.name}`)
    ;[place, current, neighbours] = outer
    return schema
  }

  const keysSchema = (key: Description): JsonSchema => {
    if (isKind(key, 'scalar') && /^(big)?int$/.test(key.name)) return { pattern: '^(0|-?[1-9][0-9]*)$' }
    const numbers = key.choices?.inputs.filter((input) => typeof input === 'number').map(String) ?? []
    const strings = key.admits('string') === false ? [] : [schemaAt(key, [])]
    if (!numbers.length && !strings.length) return writer.inexpressible(`keys that are ${key.expected}`)
    return anyOf(numbers.length ? [...strings, { type: 'string', enum: numbers }] : strings)
  }

  const writer: SchemaWriter = {
    of: (description, beside) => schemaAt(description, current?.mapItems ? [EVERY] : [], beside),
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
    struct: (fields, unknownKeys, isStrict = false) =>
      structSchema(fields, unknownKeys, {
        isArray: !!current?.admits('array'),
        isStrict,
        schemaAt,
        claimedAt: (path) => keysOfNeighbours(neighbours, [...place, ...path]),
      }),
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
        const before = rules.slice(0, index)
        const isOnWire = carriesOver(inner, rule) && !before.some((other) => other.normalize)
        const keywords = rule.jsonSchema?.(base.type)
        if (keywords && (rule.isNote || isOnWire || !isWire)) return both(schema, keywords)
        writer.inexpressible(`the rule ${rule.name}${rule.jsonSchema ? ' on this value' : ''}`)
        return both(schema, boundsOnWire(keywords ?? {}, inner, before))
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

import {
  type Description,
  isKind,
  type JsonSchema,
  partsOf,
  type Rule,
  type SchemaWriter,
  someNode,
} from '@unmarshal/core/extend'
import { anyOf, both, saysSomething } from './combine.ts'
import { Definitions } from './definitions.ts'
import { Ids, idOf } from './ids.ts'
import { isReadByNeighbours, keysOfNeighbours, type Neighbours } from './neighbours.ts'
import { cannotExpress, EVERY, type Place } from './place.ts'
import { boundsOnWire, carriesOver } from './rules.ts'
import { structSchema } from './struct.ts'
import type { Target } from './targets.ts'

// A lazy codec can make new codecs without end.
const MAX_DEFINITIONS = 200

const hasSecrets = (root: Description): boolean =>
  someNode(root, (node) => !!node.rules?.some((rule) => rule.layer === 'secret'))

/** A default in one codec is a secret too if the next codec, or another member of an intersection, hides that value. */
const sharesValueWithSecret = (node: Description): boolean =>
  node.next ? hasSecrets(node.next) : isKind(node, 'intersection') && hasSecrets(node)

/** What a codec from `fromJsonSchema` needs beyond the writer that all codecs get. */
export interface Writer extends SchemaWriter {
  readonly target: Target
  readonly definitions: Definitions
  readonly marksOfNodes: Map<object, string>
  /** Returns the schema as it may be published here: inside a sensitive value, without its default. */
  redacted(schema: JsonSchema): JsonSchema
}

/** Writes a description's schema in the 2020-12 dialect. */
export const writeSchema = (
  root: Description,
  target: Target,
  isWire: boolean,
  allowInexpressible: boolean,
): JsonSchema => {
  const marks = new Map<Description, string>()
  const definitions = new Definitions()
  const ids = new Ids(definitions)
  let openIds = 0
  let openSecrets = 0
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
    const write = (): JsonSchema =>
      description.jsonSchema?.(writer) ?? writer.inexpressible(`the codec ${description.name}`)
    const schema = sharesValueWithSecret(description) ? (writer.withoutDefaults?.(write) ?? write()) : write()
    ;[place, current, neighbours] = outer
    return writer.redacted(schema)
  }

  const keysSchema = (key: Description): JsonSchema => {
    if (isKind(key, 'scalar') && /^(big)?int$/.test(key.name)) return { pattern: '^(0|-?[1-9][0-9]*)$' }
    const numbers = key.choices?.inputs.filter((input) => typeof input === 'number').map(String) ?? []
    const strings = key.admits('string') === false ? [] : [schemaAt(key, [])]
    if (!numbers.length && !strings.length) return writer.inexpressible(`keys that are ${key.expected}`)
    return anyOf(numbers.length ? [...strings, { type: 'string', enum: numbers }] : strings)
  }

  const endless = (): JsonSchema => writer.inexpressible('a lazy codec that makes new codecs without end')

  /** Adds to a schema what the rules from `start` on say. */
  const withRules = (
    base: JsonSchema,
    inner: Description,
    rules: readonly Rule[],
    start: number,
  ): JsonSchema =>
    rules.reduce((schema, rule, index) => {
      if (index < start || rule.normalize) return schema
      const before = rules.slice(0, index)
      const isOnWire = carriesOver(inner, rule) && !before.some((other) => other.normalize)
      const type = definitions.typeOf(base)
      const given = rule.jsonSchema?.(type)
      const isSaid = given && (rule.isNote || isOnWire || !isWire)
      if (!isSaid) writer.inexpressible(`the rule ${rule.name}${rule.jsonSchema ? ' on this value' : ''}`)
      const keywords = isSaid ? { ...given } : boundsOnWire(given ?? {}, inner, before)
      if (idOf(rule) !== undefined) delete keywords.id
      // Strict validators want the type beside a keyword that is about it, and do not look behind a reference.
      const needsType = type !== undefined && schema.type === undefined && saysSomething(keywords)
      return both(needsType && schema.$ref ? both(schema, { type }) : schema, keywords)
    }, base)

  /** The last id among the rules makes the schema a reference. It replaces any id before it. */
  const checkedSchema = (inner: Description, rules: readonly Rule[]): JsonSchema => {
    const count = rules.findLastIndex((rule) => idOf(rule) !== undefined) + 1
    if (!count) return withRules(schemaAt(inner, []), inner, rules, 0)
    if (openIds >= MAX_DEFINITIONS) return endless()
    const upToId = rules.slice(0, count)
    // Under an id, recursion needs no second definition.
    const [content] = isKind(inner, 'lazy') ? partsOf(inner) : [inner]
    openIds++
    const reference = ids.refer(
      idOf(rules[count - 1]) as string,
      { inner, rules: upToId },
      () => !isReadByNeighbours(neighbours, place),
      () => withRules(schemaAt(content, []), inner, upToId, 0),
    )
    openIds--
    return withRules(reference, inner, rules, count)
  }

  const writer: Writer = {
    target,
    definitions,
    marksOfNodes: new Map(),
    of: (description, beside) => schemaAt(description, current?.mapItems ? [EVERY] : [], beside),
    reference(description) {
      if (description.rules?.some((rule) => idOf(rule) !== undefined)) return schemaAt(description, [])
      if (!marks.has(description)) {
        if (marks.size >= MAX_DEFINITIONS) return endless()
        const definition = definitions.add()
        marks.set(description, definition.mark)
        definition.schema = schemaAt(description, [])
      }
      return { $ref: marks.get(description) }
    },
    struct: (fields, unknownKeys, isStrict = false) =>
      structSchema(fields, unknownKeys, {
        isArray: !!current?.admits('array'),
        isStrict,
        schemaAt,
        claimedAt(path) {
          ids.noteClosedStruct()
          return keysOfNeighbours(neighbours, [...place, ...path])
        },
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
    rules: checkedSchema,
    withoutDefaults(write) {
      openSecrets++
      const schema = writer.redacted(write())
      openSecrets--
      return schema
    },
    redacted(schema) {
      if (!openSecrets) return schema
      const { default: _default, ...others } = schema
      return others
    },
    inexpressible(what) {
      if (allowInexpressible) return {}
      throw cannotExpress(what, place)
    },
  }

  return definitions.around(schemaAt(root, []))
}

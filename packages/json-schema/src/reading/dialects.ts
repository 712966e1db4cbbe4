import { malformed, quoted, refuse, type Spot } from './refusal.ts'

export interface Dialect {
  /** The number or year of its draft. Without one, the keywords and forms of all drafts count. */
  readonly draft?: number
  /** Whether the keywords beside a `$ref` are ignored. */
  readonly hasLoneRefs: boolean
  /** The keywords that give a schema a URI. */
  readonly ids: readonly string[]
}

export const DIALECTS = {
  'draft-2020-12': { draft: 2020, hasLoneRefs: false, ids: ['$id'] },
  'draft-2019-09': { draft: 2019, hasLoneRefs: false, ids: ['$id'] },
  'draft-07': { draft: 7, hasLoneRefs: true, ids: ['$id'] },
  'draft-06': { draft: 6, hasLoneRefs: true, ids: ['$id'] },
  'draft-04': { draft: 4, hasLoneRefs: true, ids: ['id'] },
  // It forbids the keywords that it lacks, so a `const` in it is no annotation: its author wants it enforced.
  'openapi-3.0': { hasLoneRefs: true, ids: ['$id'] },
} as const satisfies Record<string, Dialect>

/** For a schema that names no dialect: 2020-12, in which the older keywords keep their meaning. */
export const UNSTATED: Dialect = { hasLoneRefs: false, ids: ['$id', 'id'] }

/** The first and the last draft of the keywords that not all have. `dependencies` was split, but never given up. */
const LIFETIMES = new Map<string, readonly [first: number, last?: number]>(
  Object.entries({
    const: [6],
    contains: [6],
    propertyNames: [6],
    if: [7],
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: [7],
    else: [7],
    $anchor: [2019],
    dependentRequired: [2019],
    dependentSchemas: [2019],
    minContains: [2019],
    maxContains: [2019],
    unevaluatedItems: [2019],
    unevaluatedProperties: [2019],
    additionalItems: [4, 2019],
    $recursiveRef: [2019, 2019],
    $recursiveAnchor: [2019, 2019],
    prefixItems: [2020],
    $dynamicRef: [2020],
    $dynamicAnchor: [2020],
    nullable: [Infinity],
  } as const),
)

export const covers = ({ draft }: Dialect, first: number, last = Infinity): boolean =>
  draft === undefined || (draft >= first && draft <= last)

export const hasKeyword = (dialect: Dialect, keyword: string): boolean =>
  covers(dialect, ...(LIFETIMES.get(keyword) ?? [0]))

/** The dialect that a `$schema` names. */
export const dialectNamed = (uri: unknown, spot: Spot): Dialect => {
  if (typeof uri !== 'string') return malformed(spot, 'a URI', uri)
  if (/^https?:\/\/json-schema\.org\/schema#?$/.test(uri)) return UNSTATED
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(uri)) return DIALECTS['draft-2020-12']
  const name = `draft-${/^https?:\/\/json-schema\.org\/draft[-/]([\d-]+)\/schema#?$/.exec(uri)?.[1]}`
  return Object.hasOwn(DIALECTS, name)
    ? DIALECTS[name as keyof typeof DIALECTS]
    : refuse(spot, `cannot enforce the dialect ${quoted(uri)}; known are ${Object.keys(DIALECTS).join(', ')}`)
}

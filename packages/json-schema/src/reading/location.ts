// Where a schema lies, and the names that it gives itself (2020-12 Core, section 8.2).
import { isDictionary } from '@unmarshal/core/extend'
import { covers, type Dialect, hasKeyword } from './dialects.ts'
import { type JsonObject, own } from './json-values.ts'
import { below, isRoot, malformed, type Spot } from './refusal.ts'

/** A schema with a URI of its own, and all in it that has none. */
export interface Resource {
  readonly uri: string
  /** The schemas that claim the URI. Here and for an anchor, a second one is an error only if it is referred to. */
  readonly roots: Set<Location>
  readonly anchors: Map<string, Set<Location>>
  readonly dynamicAnchors: Map<string, Location>
}

/** The name of the dynamic anchor that `$recursiveAnchor` sets: the fragment of `$recursiveRef: '#'`. */
export const RECURSIVE_ANCHOR = ''

/** What a schema inherits from those around it. */
export interface Setting {
  readonly resource: Resource
  readonly dialect: Dialect
  readonly locations: Map<unknown, Location>
}

export interface Location {
  readonly schema: unknown
  readonly spot: Spot
  readonly setting: Setting
}

/** The value of a keyword, if the dialect of its schema has it. */
export const keywordAt = ({ schema, setting }: Location, keyword: string): unknown =>
  isDictionary(schema) && hasKeyword(setting.dialect, keyword) ? own(schema, keyword) : undefined

/** The absolute URI, and the fragment. */
export const parsed = (reference: unknown, base: string, spot: Spot): [uri: string, fragment: string] => {
  if (typeof reference !== 'string') return malformed(spot, 'a URI', reference)
  const [address] = reference.split('#', 1)
  try {
    return [
      address ? new URL(address, base).href : base,
      decodeURIComponent(reference.slice(address.length + 1)),
    ]
  } catch {
    return malformed(spot, 'a URI', reference)
  }
}

export const anchorAt = (location: Location, keyword: string): string | undefined => {
  const name = keywordAt(location, keyword)
  return name === undefined || (typeof name === 'string' && /^[^#/]+$/.test(name))
    ? name
    : malformed(below(location.spot, keyword), 'a name', name)
}

/** The URI of a schema's resource, and the anchor that its id gives it up to draft-07. */
export const identityOf = (
  schema: JsonObject,
  spot: Spot,
  dialect: Dialect,
  base: string,
): [string, string?] => {
  // A document keeps its address when it is put into another, which may have added that as `$id`.
  const isDocument = isRoot(spot) || schema.$schema !== undefined
  const keywords = isDocument ? [...dialect.ids, '$id'] : dialect.ids
  // An `id` that is no string is someone's annotation.
  const keyword = keywords.find((name) =>
    name === 'id' ? typeof schema.id === 'string' : schema.$id !== undefined,
  )
  const isHiddenByRef = !isDocument && dialect.hasLoneRefs && schema.$ref !== undefined
  if (!keyword || isHiddenByRef) return [base]
  const [uri, fragment] = parsed(schema[keyword], base, below(spot, keyword))
  if (fragment && !covers(dialect, 4, 7))
    malformed(below(spot, keyword), 'a URI without a fragment', schema[keyword], 'use $anchor')
  return [uri, fragment || undefined]
}

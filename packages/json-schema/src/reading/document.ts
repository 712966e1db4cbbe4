// Finds the schemas of a document by their URIs, anchors and pointers (2020-12 Core, sections 8.2 and 9).
import { isDictionary } from '@unmarshal/core/extend'
import { covers, type Dialect, dialectNamed, hasKeyword } from './dialects.ts'
import { entriesOf, type JsonObject, own } from './json-values.ts'
import { FORMS, isKeyword } from './node.ts'
import { below, malformed, pointerTo, quoted, refuse, type Spot } from './refusal.ts'

/** A schema with a URI of its own, and all in it that has none. */
export interface Resource {
  readonly uri: string
  /** By name, the schemas that claim it. The resource's root has the empty name. */
  readonly anchors: Map<string, Set<Location>>
  /** `$recursiveAnchor` has the empty name. */
  readonly dynamicAnchors: Map<string, Location>
}

/** What a schema inherits from those around it. */
interface Setting {
  readonly resource: Resource
  readonly dialect: Dialect
  readonly locations: Map<unknown, Location>
}

export interface Location {
  readonly schema: unknown
  readonly spot: Spot
  readonly setting: Setting
}

// Relative URIs need a base, and the document need not give one. RFC 2606 keeps this host from ever existing.
const DEFAULT_BASE = 'https://schema.invalid/root'

/** The value of a keyword, if the dialect of its schema has it. */
export const keywordAt = ({ schema, setting }: Location, keyword: string): unknown =>
  isDictionary(schema) && hasKeyword(setting.dialect, keyword) ? own(schema, keyword) : undefined

/** The absolute URI, and the fragment. */
const parsed = (reference: unknown, base: string, spot: Spot): [uri: string, fragment: string] => {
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

/** All in a schema that may be a schema. Whether it is well-formed is seen only when it is used. */
const partsOf = ({ schema, spot, setting }: Location): [unknown, Spot][] =>
  entriesOf(schema as JsonObject).flatMap(([keyword, value]): [unknown, Spot][] => {
    const here = below(spot, keyword)
    const inside = (holder: unknown, at: Spot): [unknown, Spot][] =>
      typeof holder === 'object' ? entriesOf(Object(holder)).map(([key, item]) => [item, below(at, key)]) : []
    // Only from OpenAPI 3.1 on can those have names of their own.
    if (keyword === 'components' && isDictionary(value) && !setting.dialect.hasLoneRefs)
      return inside(value.schemas, below(here, 'schemas'))
    if (/^(\$defs|definitions|dependencies)$/.test(keyword)) return inside(value, here)
    const form = isKeyword(keyword) ? FORMS[keyword] : keyword === 'additionalItems' ? 'schema' : ''
    if (!form.startsWith('schema') || !hasKeyword(setting.dialect, keyword)) return []
    return form === 'schema' && !Array.isArray(value) ? [[value, here]] : inside(value, here)
  })

export class Document {
  readonly root: Location
  private readonly resources = new Map<string, Resource>()
  /** The schemas that change the setting. */
  private readonly openers = new Map<unknown, Location>()
  private readonly unsearched: Location[] = []

  constructor(schema: unknown, dialect: Dialect) {
    const resource = this.resourceAt(DEFAULT_BASE)
    this.root = this.locate(schema, undefined, { resource, dialect, locations: new Map() })
    resource.anchors.set('', new Set([this.root]))
  }

  /** The one location of a schema in a setting. Its names, and all names below it, are known after that. */
  locate(schema: unknown, spot: Spot, outer: Setting): Location {
    const location = this.register(schema, spot, outer)
    for (const holder of this.unsearched)
      for (const [part, at] of partsOf(holder))
        if (isDictionary(part)) this.register(part, at, holder.setting)
    this.unsearched.length = 0
    return location
  }

  /** Where the reference under a keyword leads, and its fragment. */
  resolve(from: Location, keyword: string): [target: Location, fragment: string] {
    const [reference, spot] = [keywordAt(from, keyword) as string, below(from.spot, keyword)]
    const [uri, fragment] = parsed(reference, from.setting.resource.uri, spot)
    const resource =
      this.resources.get(uri) ??
      refuse(
        spot,
        `${quoted(reference)} is not in this schema, and nothing is fetched; put it under $defs, with its $id`,
      )
    const isPointer = fragment.startsWith('/')
    const [named, rival] = resource.anchors.get(isPointer ? '' : fragment) ?? []
    if (rival)
      refuse(spot, `${quoted(reference)} names both ${pointerTo(named.spot)} and ${pointerTo(rival.spot)}`)
    const target = named && isPointer ? this.follow(named, fragment) : named
    if (target) return [target, fragment]
    const hint = named?.spot ? ` in ${pointerTo(named.spot)}, which has an id of its own` : ''
    return refuse(spot, `${quoted(reference)} leads to nothing${hint}`)
  }

  /** RFC 6901. */
  private follow({ schema, spot, setting }: Location, pointer: string): Location | undefined {
    for (const token of pointer.split('/').slice(1)) {
      if (typeof schema !== 'object' || !schema) return undefined
      const key = token.replace(/~1/g, '/').replace(/~0/g, '~')
      setting = this.openers.get(schema)?.setting ?? setting
      schema = own(schema as JsonObject, key)
      spot = below(spot, key)
    }
    return schema === undefined ? undefined : this.locate(schema, spot, setting)
  }

  private resourceAt(uri: string): Resource {
    const resource = this.resources.get(uri) ?? { uri, anchors: new Map(), dynamicAnchors: new Map() }
    this.resources.set(uri, resource)
    return resource
  }

  private register(schema: unknown, spot: Spot, outer: Setting): Location {
    if (!isDictionary(schema)) return { schema, spot, setting: outer }
    const known = outer.locations.get(schema)
    if (known) return known
    const stated = own(schema, '$schema')
    const dialect = stated === undefined ? outer.dialect : dialectNamed(stated, below(spot, '$schema'))
    const [uri, anchor] = identityOf(schema, spot, dialect, outer.resource.uri)
    const resource = this.resourceAt(uri)
    const opened = this.openers.get(schema)
    if (opened && opened.setting.resource !== resource)
      refuse(spot, `this object is also at ${pointerTo(opened.spot)}, under another URI`)
    if (opened) return opened

    const isOpener = resource !== outer.resource || dialect !== outer.dialect
    const location = { schema, spot, setting: isOpener ? { resource, dialect, locations: new Map() } : outer }
    if (isOpener) this.openers.set(schema, location)
    for (const { locations } of [outer, location.setting]) locations.set(schema, location)
    const dynamic = anchorAt(location, '$dynamicAnchor')
    const isRoot = resource !== outer.resource || !spot
    for (const name of [isRoot ? '' : undefined, anchor, anchorAt(location, '$anchor'), dynamic])
      if (name !== undefined)
        resource.anchors.set(name, (resource.anchors.get(name) ?? new Set()).add(location))
    if (dynamic) resource.dynamicAnchors.set(dynamic, location)
    if (isRoot && keywordAt(location, '$recursiveAnchor') === true) resource.dynamicAnchors.set('', location)
    this.unsearched.push(location)
    return location
  }
}

const anchorAt = (location: Location, keyword: string): string | undefined => {
  const name = keywordAt(location, keyword)
  return name === undefined || (typeof name === 'string' && /^[^#/]+$/.test(name))
    ? name
    : malformed(below(location.spot, keyword), 'a name', name)
}

/** The URI of a schema's resource, and the anchor that its id gives it up to draft-07. */
const identityOf = (schema: JsonObject, spot: Spot, dialect: Dialect, base: string): [string, string?] => {
  // An `id` that is no string is someone's annotation.
  const keyword = dialect.ids.find((name) =>
    name === 'id' ? typeof schema.id === 'string' : schema.$id !== undefined,
  )
  // At the root, an id beside `$ref` still tells where the document is from.
  if (!keyword || (spot && dialect.hasLoneRefs && schema.$ref !== undefined)) return [base]
  const [uri, fragment] = parsed(schema[keyword], base, below(spot, keyword))
  if (fragment && !covers(dialect, 4, 7))
    malformed(below(spot, keyword), 'a URI without a fragment', schema[keyword], 'use $anchor')
  return [uri, fragment || undefined]
}

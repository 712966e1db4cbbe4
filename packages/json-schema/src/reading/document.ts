// Finds the schemas of a document by their URIs, anchors and pointers (2020-12 Core, sections 8.2 and 9).
import { isDictionary } from '@unmarshal/core/extend'
import { type Dialect, dialectNamed, hasKeyword } from './dialects.ts'
import { entriesOf, type JsonObject, own } from './json-values.ts'
import {
  anchorAt,
  identityOf,
  keywordAt,
  type Location,
  parsed,
  RECURSIVE_ANCHOR,
  type Resource,
  type Setting,
} from './location.ts'
import { FORMS, isKeyword } from './node.ts'
import { isOutsideSchemas } from './openapi.ts'
import { below, isRoot, pointerTo, quoted, ROOT, refuse, type Spot } from './refusal.ts'

// Relative URIs need a base, and the document need not give one. RFC 2606 keeps this host from ever existing.
const DEFAULT_BASE = 'https://schema.invalid/root'

const HOLDS_SCHEMAS =
  /^(\$defs|definitions|schemas|properties|patternProperties|dependentSchemas|dependencies)$/

/** Whether a pointer ends at schemas by name, which read as one would take every value. One may be named "properties". */
const endsAtHolder = (pointer: string): boolean =>
  pointer.split('/').reduce((isHolder, key) => !isHolder && HOLDS_SCHEMAS.test(key), false)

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
    this.root = this.locate(schema, ROOT, { resource, dialect, locations: new Map() })
    resource.roots.add(this.root)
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
    const [named, rival] = (fragment && !isPointer ? resource.anchors.get(fragment) : resource.roots) ?? []
    if (rival)
      refuse(spot, `${quoted(reference)} names both ${pointerTo(named.spot)} and ${pointerTo(rival.spot)}`)
    const target = named && isPointer ? this.follow(named, fragment) : named
    if (target && isPointer && (endsAtHolder(fragment) || isOutsideSchemas(named.schema, fragment)))
      refuse(spot, `${quoted(reference)} is not a schema; point to one inside it`)
    if (target) return [target, fragment]
    const hint =
      named && !isRoot(named.spot) ? ` in ${pointerTo(named.spot)}, which has an id of its own` : ''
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
    const resource = this.resources.get(uri) ?? {
      uri,
      roots: new Set(),
      anchors: new Map(),
      dynamicAnchors: new Map(),
    }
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
    const opened = this.openedBefore(schema, spot, resource)
    if (opened) return opened

    const isOpener = resource !== outer.resource || dialect !== outer.dialect
    const location = { schema, spot, setting: isOpener ? { resource, dialect, locations: new Map() } : outer }
    if (isOpener) this.openers.set(schema, location)
    for (const { locations } of [outer, location.setting]) locations.set(schema, location)
    if (resource !== outer.resource || isRoot(spot)) addRoot(location)
    addAnchors(location, anchor)
    this.unsearched.push(location)
    return location
  }

  /** One object can stand at several places. If it changes the setting, the first place serves for all. */
  private openedBefore(schema: JsonObject, spot: Spot, resource: Resource): Location | undefined {
    const opened = this.openers.get(schema)
    if (opened && opened.setting.resource !== resource)
      refuse(spot, `this object is also at ${pointerTo(opened.spot)}, under another URI`)
    return opened
  }
}

const addRoot = (location: Location): void => {
  const { roots, dynamicAnchors } = location.setting.resource
  roots.add(location)
  if (keywordAt(location, '$recursiveAnchor') === true) dynamicAnchors.set(RECURSIVE_ANCHOR, location)
}

const addAnchors = (location: Location, anchorOfId: string | undefined): void => {
  const { anchors, dynamicAnchors } = location.setting.resource
  const dynamic = anchorAt(location, '$dynamicAnchor')
  if (dynamic) dynamicAnchors.set(dynamic, location)
  for (const name of [anchorOfId, anchorAt(location, '$anchor'), dynamic])
    if (name) anchors.set(name, (anchors.get(name) ?? new Set()).add(location))
}

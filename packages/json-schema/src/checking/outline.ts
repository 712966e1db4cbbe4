// What can be told of a schema without a value. It may leave things out, but what it says holds.
import { once, onceEach, oneOf } from '@unmarshal/core/extend'
import { type JsonType, typeOf } from '../reading/json-values.ts'
import type { Forms, Node } from '../reading/node.ts'

export type TypeName = Forms['types'][number]

export interface Outline {
  readonly types: readonly TypeName[] | undefined
  /** All the values that it may take, where it lists them. */
  readonly values: readonly unknown[] | undefined
  /** This and `properties` are computed on first use, because many schemas may extend one large base. */
  readonly required: () => readonly string[]
  readonly properties: () => ReadonlyMap<string, Node>
  /** Returns one entry of `properties`, without computing the others. */
  readonly property: (key: string) => Node | undefined
  /** Its members, where it is a union and no more. */
  readonly members: readonly Node[] | undefined
}

const shared = (some: readonly TypeName[], others: readonly TypeName[]): TypeName[] => {
  const within = (types: readonly TypeName[]) => (type: TypeName) =>
    types.includes(type) || (type === 'integer' && types.includes('number'))
  return [...new Set([...some.filter(within(others)), ...others.filter(within(some))])]
}

/** Of the node, and of all that it must also fit through references and `allOf`. */
export const outlineOf: (node: Node) => Outline = onceEach((node: Node) => {
  const nodes = new Set([node])
  for (const { references, keywords } of nodes)
    for (const part of [...references, ...(keywords.allOf ?? [])]) nodes.add(part)
  const all = [...nodes].map(({ keywords }) => keywords)
  const typeLists = [...nodes].flatMap(({ isFalse, keywords: { type } }) =>
    isFalse ? [[]] : type ? [type] : [],
  )
  const values = all.map((own) => ('const' in own ? [own.const] : own.enum)).find(Boolean)
  const hasKeys = all.some((own) => own.required?.length || own.properties?.size)
  const isBare = !typeLists.length && !values && !hasKeys
  return {
    types: typeLists.length ? typeLists.reduce(shared) : undefined,
    values,
    required: once(() => all.flatMap((own) => own.required ?? [])),
    // Where several name a key, the one that is nearest to the node wins.
    properties: once(() => new Map([...all].reverse().flatMap((own) => [...(own.properties ?? [])]))),
    property: (key) => all.find((own) => own.properties?.has(key))?.properties?.get(key),
    members: isBare ? all.map((own) => own.oneOf ?? own.anyOf).find(Boolean) : undefined,
  }
})

const typesIn = onceEach((values: readonly unknown[]) => new Set(values.map(typeOf)))

/** False only where no value of that type fits. */
export const mayTake = (node: Node, type: JsonType | undefined): boolean => {
  const { types, values } = outlineOf(node)
  return (
    (types?.some((name) => (name === 'integer' ? 'number' : name) === type) ?? true) &&
    (!values || typesIn(values).has(type))
  )
}

/** These nodes, with the members of each union in its place. */
export const alternativesOf = (nodes: readonly Node[]): Node[] => {
  const met = new Set<Node>()
  const pending = [...nodes].reverse()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!met.has(node))
      for (const member of [...(outlineOf(node).members ?? [])].reverse()) pending.push(member)
    met.add(node)
  }
  return [...met].filter((node) => !outlineOf(node).members)
}

export const named = (type: TypeName): string =>
  type === 'null' ? type : `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}`

/** What stands after "expected" for a value that should fit one of these nodes. */
export const expectedOf = (nodes: readonly Node[]): string => {
  const words = alternativesOf(nodes).flatMap((node) => {
    const { types, values } = outlineOf(node)
    return values ? (values.length ? oneOf(values) : []) : (types?.map(named) ?? 'a JSON value')
  })
  return [...new Set(words)].join(' or ') || 'no value'
}

export const expectedAt = (holder: Node, key: string): string => {
  const part = outlineOf(holder).property(key)
  return part ? expectedOf([part]) : 'a value'
}

/** The same without its articles, for `params`. */
export const bare = (expected: string): string => expected.replace(/(^| or )an? /g, '$1')

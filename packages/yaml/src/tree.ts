import type { Path } from '@unmarshal/core'
import { setKey, show } from '@unmarshal/core/extend'
import { Fault, type Shape, shapeAt, withSourceText } from '@unmarshal/core/format'
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  Scalar,
  visit,
  type YAMLMap,
} from 'yaml'
import type { YamlOptions } from './options.ts'

type Limits = Required<Pick<YamlOptions, 'maxDepth' | 'maxDigits' | 'maxAliasValues' | 'duplicateKeys'>>

/** A mapping's values by key, each with whether a merge key brought it. */
type Entries = Map<string, [node: Node, isMerged: boolean]>

export const startOf = (node: Node): number => node.range?.[0] ?? 0

/** A decimal number's digits as JSON spells them: `+.50` is `0.50`. */
const decimalTextOf = (source: string): string | undefined => {
  const [, sign, whole, fraction, exponent = ''] =
    /^(?:(-)|\+)?(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/.exec(source) ?? []
  if (whole === undefined) return undefined
  return `${sign ?? ''}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`
}

/** One document's nodes, with aliases and merge keys followed. Faults are thrown. */
export class Tree {
  private readonly root: Node
  private readonly limits: Limits
  private readonly targets = new Map<Alias, Node | undefined>()
  private readonly entries = new Map<YAMLMap, Entries | 'open'>()
  private readonly path: (string | number)[] = []
  private aliasValues = 0

  constructor(document: Document, limits: Limits) {
    this.root = document.contents as Node
    this.limits = limits
    // One pass for all aliases, where `Alias.resolve` would take one for each.
    const anchors = new Map<string, Node>()
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source))
        else if (node.anchor) anchors.set(node.anchor, node)
      },
    })
  }

  /** The wire value. Each use of an alias gives a copy. */
  value(shape: Shape): unknown {
    return this.convert(this.root, shape, undefined)
  }

  /** The node at a path; where the path breaks off, the last on the way. */
  nodeAt(path: Path): Node {
    let node = this.root
    for (const key of path) {
      const parent = this.resolve(node)
      const child = isMap(parent)
        ? this.entriesOf(parent).get(String(key))?.[0]
        : isSeq(parent) && parent.items[key as number]
      if (!child) break
      node = child as Node
    }
    return node
  }

  resolve(node: Node): Node {
    if (!isAlias(node)) return node
    return (
      this.targets.get(node) ??
      this.refuse('syntax', `no anchor ${show(node.source)} comes before this alias`, node)
    )
  }

  private refuse(code: string, message: string, node: Node, max?: number): never {
    throw new Fault(code, message, startOf(node), this.path, max === undefined ? undefined : { max })
  }

  private countAliased(at: Node): void {
    const { maxAliasValues } = this.limits
    if (++this.aliasValues > maxAliasValues)
      this.refuse(
        'too_many_aliases',
        `aliases expand to more than ${maxAliasValues} values (maxAliasValues)`,
        at,
        maxAliasValues,
      )
  }

  /** `via` is the alias or the mapping with a merge key through which the node was reached, if any. */
  private convert(given: Node, shape: Shape | undefined, via: Node | undefined): unknown {
    const node = this.resolve(given)
    const alias = via ?? (node === given ? undefined : given)
    if (alias) this.countAliased(alias)
    if (isScalar(node)) return this.scalar(node, shape)
    const { maxDepth } = this.limits
    if (this.path.length >= maxDepth)
      this.refuse(
        'too_deep',
        `nested more than ${maxDepth} levels deep (maxDepth), or cyclic`,
        given,
        maxDepth,
      )
    const output = isSeq(node) ? [] : {}
    const members = isSeq(node)
      ? node.items.map((item, index) => [index, [item as Node, false]] as const)
      : this.entriesOf(node as YAMLMap)
    for (const [key, [child, isMerged]] of members) {
      this.path.push(key)
      setKey(
        output,
        key,
        this.convert(child, shape && shapeAt(shape, key), alias ?? (isMerged ? node : undefined)),
      )
      this.path.pop()
    }
    return output
  }

  private scalar(node: Scalar, shape: Shape | undefined): unknown {
    const value = this.exactScalar(node, shape)
    const isNumber = typeof value === 'number' || typeof value === 'bigint'
    const text = shape?.text && isNumber ? decimalTextOf(node.source ?? '') : undefined
    return text === undefined ? value : withSourceText(value, text)
  }

  private exactScalar(node: Scalar, shape: Shape | undefined): unknown {
    const { value, source = '' } = node
    // Under a %YAML 1.1 directive, the parser makes dates and the like. A codec wants their text.
    if (typeof value === 'object' && value) return source
    const digits =
      shape?.exact && typeof value === 'number' ? /^[-+]?([1-9]\d*)$|^0[xo](\w+)$/.exec(source) : null
    if (!digits) return value
    const { length } = digits[1] ?? digits[2]
    const { maxDigits } = this.limits
    if (length > maxDigits)
      this.refuse(
        'too_many_digits',
        `expected at most ${maxDigits} digits (maxDigits), got ${length}`,
        node,
        maxDigits,
      )
    return Number.isSafeInteger(value) ? value : BigInt(source)
  }

  private entriesOf(map: YAMLMap): Entries {
    const known = this.entries.get(map)
    if (known === 'open') this.refuse('too_deep', 'a mapping is merged into itself', map)
    if (known) return known
    this.entries.set(map, 'open')
    const entries: Entries = new Map()
    for (const pair of map.items) {
      const key = this.resolve((pair.key as Node | null) ?? map)
      if (!isScalar(key)) this.refuse('syntax', 'expected a key that is a string or another scalar', key)
      const value = (pair.value as Node | null) ?? Object.assign(new Scalar(null), { range: key.range })
      const name = typeof key.value === 'string' ? key.value : (key.source ?? '')
      if (name === '<<' && key.type === 'PLAIN') this.merge(entries, value)
      else if (this.limits.duplicateKeys === 'reject' && entries.get(name)?.[1] === false)
        throw new Fault('duplicate_key', `duplicate key ${show(name)}`, startOf(key), [...this.path, name], {
          key: name,
        })
      else entries.set(name, [value, false])
    }
    this.entries.set(map, entries)
    return entries
  }

  /** A mapping's own keys win over merged ones, and an earlier source over a later one. */
  private merge(entries: Entries, given: Node): void {
    const value = this.resolve(given)
    for (const item of isSeq(value) ? (value.items as Node[]) : [given]) {
      const source = this.resolve(item)
      if (!isMap(source)) this.refuse('syntax', 'expected a mapping, or a list of them, after <<', item)
      for (const [name, [node]] of this.entriesOf(source)) {
        // What is taken is counted when it is converted.
        if (entries.has(name)) this.countAliased(item)
        else entries.set(name, [node, true])
      }
    }
  }
}

import type { Path } from '@unmarshal/core'
import { LargeKeyMap } from '@unmarshal/core/extend'
import {
  type AliasEvent,
  type DocumentEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml'
import { BLOCK_HEADER } from './events.ts'

const { ALIAS, MAPPING, POP, SCALAR, SEQUENCE } = EVENT_ID

/** A node is the index of its event. */
export type Node = number

export const ROOT: Node = 1

/** The prefix of the tags that are written with `!!`. */
export const STANDARD = 'tag:yaml.org,2002:'

/** A scalar longer than this is read only once, however many aliases it has. */
export const LONG_SCALAR = 200

/** One document's events, as a tree in which any node can be passed over in one step. */
export class Nodes {
  readonly version: string | undefined
  readonly text: string
  /** This is known once the nodes are linked. */
  hasAliases = false
  private readonly events: Event[]
  private readonly prefixes = new Map([
    ['!', '!'],
    ['!!', STANDARD],
  ])
  /** For a collection, the index after its last event. For an alias, the node that it stands for. */
  private readonly links: Int32Array
  private readonly longTexts = new Map<Node, string>()
  private readonly longTags = new Map<Node, string>()

  constructor(text: string, events: Event[]) {
    this.text = text
    this.events = events
    this.links = new Int32Array(events.length)
    for (const directive of (events[0] as DocumentEvent).directives)
      if (directive.kind === 'yaml') this.version = directive.version
      else this.prefixes.set(directive.handle, directive.prefix)
  }

  /** Links the nodes, which must be done first. Gives a node that cannot be: an alias without an anchor, or one that lies too deep. */
  link(maxDepth: number): Node | undefined {
    const { events, links, text } = this
    const open: Node[] = []
    const anchors = new LargeKeyMap<string, Node>()
    let culprit: Node | undefined
    for (let node = ROOT; node < events.length - 1; node++) {
      const event = events[node] as
        | ScalarEvent
        | MappingEvent
        | SequenceEvent
        | AliasEvent
        | { type: typeof POP }
      if (event.type === POP) links[open.pop() as Node] = node + 1
      else if (event.type === ALIAS) {
        this.hasAliases = true
        links[node] = anchors.get(this.anchorOf(node)) ?? 0
        if (!links[node]) culprit ??= node
      } else {
        if (event.anchorStart >= 0) anchors.set(text.slice(event.anchorStart, event.anchorEnd), node)
        if (event.type !== SCALAR && open.push(node) > maxDepth) culprit ??= node
      }
    }
    return culprit
  }

  get count(): number {
    return this.events.length
  }

  isAlias(node: Node): boolean {
    return this.events[node].type === ALIAS
  }

  isScalar(node: Node): boolean {
    return this.events[node].type === SCALAR
  }

  isMapping(node: Node): boolean {
    return this.events[node].type === MAPPING
  }

  isSequence(node: Node): boolean {
    return this.events[node].type === SEQUENCE
  }

  /** Whether it is a scalar without quotes or a block's header. */
  isPlain(node: Node): boolean {
    return this.isScalar(node) && (this.events[node] as ScalarEvent).style === SCALAR_STYLE.PLAIN
  }

  /** What an alias stands for, and any other node itself. */
  resolve(node: Node): Node {
    return this.isAlias(node) ? this.links[node] : node
  }

  anchorOf(node: Node): string {
    const { anchorStart, anchorEnd } = this.events[node] as AliasEvent
    return this.text.slice(anchorStart, anchorEnd)
  }

  /** A sequence's items, or a mapping's keys and values in turn. */
  childrenOf(parent: Node): Node[] {
    const children = []
    for (let node = parent + 1; node < this.links[parent] - 1; node = this.after(node)) children.push(node)
    return children
  }

  after(node: Node): Node {
    return this.isScalar(node) || this.isAlias(node) ? node + 1 : this.links[node]
  }

  /** Returns the node that follows this one and all its members in the text, if there is one. */
  nextAfter(node: Node): Node | undefined {
    let next = this.after(node)
    while (next < this.count && this.events[next].type === POP) next++
    return next < this.count ? next : undefined
  }

  /** Returns a plain scalar as it is written, and an empty string for any other node. */
  plainSourceOf(node: Node): string {
    const { valueStart, valueEnd } = this.events[node] as ScalarEvent
    return this.isPlain(node) ? this.text.slice(valueStart, valueEnd) : ''
  }

  /** A scalar's content. */
  textOf(node: Node): string {
    const event = this.events[node] as ScalarEvent
    if (event.valueEnd - event.valueStart <= LONG_SCALAR) return getScalarValue(this.text, event)
    if (!this.longTexts.has(node)) this.longTexts.set(node, getScalarValue(this.text, event))
    return this.longTexts.get(node) as string
  }

  /** The characters that one more use of a node adds: a scalar's text and any tag, but not a collection's members. */
  sizeOf(given: Node): number {
    const node = this.resolve(given)
    return (this.isScalar(node) ? this.textOf(node).length : 0) + (this.tagOf(node)?.length ?? 0)
  }

  /** Returns a node's tag, with the handle replaced by its prefix. */
  tagOf(node: Node): string | undefined {
    const { tagStart, tagEnd } = this.events[node] as ScalarEvent
    if (!(tagStart >= 0)) return undefined
    const known = this.longTags.get(node)
    if (known) return known
    const tag = this.expanded(this.text.slice(tagStart, tagEnd))
    if (tag.length > LONG_SCALAR) this.longTags.set(node, tag)
    return tag
  }

  private expanded(written: string): string {
    if (written.startsWith('!<')) return written.slice(2, -1)
    const [handle] = /^!(?:[\w-]*!)?/.exec(written) as RegExpExecArray
    return written === '!' ? written : this.prefixes.get(handle) + written.slice(handle.length)
  }

  /** The total length of the tags, if a `%TAG` directive has a long prefix. Each use of its handle repeats it, as an alias would. */
  repeatedTagSize(): number {
    if (![...this.prefixes.values()].some((prefix) => prefix.length > LONG_SCALAR)) return 0
    let size = 0
    for (let node = ROOT; node < this.count; node++) size += this.tagOf(node)?.length ?? 0
    return size
  }

  tagStartOf(node: Node): number {
    return (this.events[node] as ScalarEvent).tagStart
  }

  /** Where it starts in the text. An empty scalar stands nowhere, so it counts as what comes before it. */
  startOf(node: Node): number {
    const isPlaced = (event: Event): boolean =>
      event.type !== POP && !(event.type === SCALAR && event.valueStart < 0)
    let placed = node
    while (placed && !isPlaced(this.events[placed])) placed--
    const event = this.events[placed]
    if (event.type === MAPPING || event.type === SEQUENCE) return event.start
    if (event.type === ALIAS) return event.anchorStart - 1
    if (event.type !== SCALAR) return 0
    const { style, valueStart } = event
    if (style === SCALAR_STYLE.PLAIN) return valueStart
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) return valueStart - 1
    const headerLine = this.text.lastIndexOf('\n', valueStart - 2) + 1
    return headerLine + Math.max(this.text.slice(headerLine, valueStart).search(BLOCK_HEADER), 0)
  }

  /** The keys and indices under which a node is written. */
  pathTo(target: Node): Path {
    const path: (string | number)[] = []
    for (let parent = ROOT; parent !== target; ) {
      const children = this.childrenOf(parent)
      const index = children.findLastIndex((child) => child <= target)
      const key = this.resolve(children[index & ~1])
      if (this.isSequence(parent)) path.push(index)
      else if (index % 2 && key && this.isScalar(key)) path.push(this.textOf(key))
      else break
      parent = children[index]
    }
    return path
  }
}

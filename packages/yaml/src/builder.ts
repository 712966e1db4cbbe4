import { unknown } from '@unmarshal/core'
import { descriptionOf, once, printable, setKey, show } from '@unmarshal/core/extend'
import {
  exactNumberOf,
  Fault,
  type ReadJob,
  type Shape,
  shapeAt,
  shapeOf,
  tooDeep,
  withSourceText,
} from '@unmarshal/core/format'
import type { AliasBudget } from './alias-budget.ts'
import { Entries, requireStandardTag } from './entries.ts'
import { MAX_NESTING } from './events.ts'
import { LONG_SCALAR, type Node, type Nodes, ROOT, STANDARD } from './nodes.ts'
import type { TagReader, YamlOptions } from './options.ts'
import { type Numeral, numeralOf, taggedNumeralOf, wordOf } from './scalars.ts'
import type { Cause } from './stand-ins.ts'

/** The standard tags that change nothing for a codec, by what they may stand on. It gets a timestamp or binary data as text. */
const PLAIN_TAGS = {
  scalar: /^(str|timestamp|binary|merge|value)$/,
  sequence: /^(seq|omap|pairs)$/,
  mapping: /^(map|set)$/,
}

const TYPE_TAGS = /^(null|bool|int|float)$/

const everything = once(() => shapeOf(descriptionOf(unknown)).root)

/** Whether a path leads into a value that is taken whole, as by `unknown`, while no codec looks at its parts. */
const isUninterpreted = (root: Shape, path: readonly (string | number)[]): boolean => {
  let shape: Shape | undefined = root
  for (let depth = 0; shape && !shape.takesAnything && depth < path.length; depth++)
    shape = shapeAt(shape, path[depth])
  return !!shape?.takesAnything && !shape.keys.size && !shape.others && !shape.items
}

/** Builds the wire value of a document, less what the codec does not read. Each use of an alias gives a copy. Faults are thrown. */
export class Builder {
  /** By the stand-in that took its place in the wire value. */
  readonly causes = new Map<unknown, Cause>()
  readonly version: string | undefined
  /** The nodes that different codecs read, through aliases or merge keys. One of those codecs may be sensitive. */
  readonly sharedNodes = new Set<Node>()
  /** For each node of a document that has aliases, the shape that first read it. */
  private readonly firstShapes: (Shape | undefined)[]
  private readonly nodes: Nodes
  private readonly job: ReadJob<YamlOptions>
  private readonly entries: Entries
  private readonly path: (string | number)[] = []
  /** Those of long scalars, which aliases may ask for again and again. */
  private readonly numerals = new Map<Node, Numeral | undefined>()
  /** What is being built is for a tag's function, which must get no stand-in. */
  private isForFunction = false

  constructor(nodes: Nodes, job: ReadJob<YamlOptions>, budget: AliasBudget) {
    this.nodes = nodes
    this.job = job
    this.firstShapes = new Array(nodes.hasAliases ? nodes.count : 0)
    this.entries = new Entries(nodes, budget)
    this.version = nodes.version ?? job.options.version
  }

  /** Builds the whole document. */
  root(): unknown {
    this.entries.countAliased(ROOT, 0, this.nodes.repeatedTagSize())
    return this.value(ROOT, this.job.shape)
  }

  /** `outerAlias` is the one through which the node's parent was reached, if any. */
  private value(given: Node, shape: Shape, outerAlias?: Node): unknown {
    const { nodes } = this
    const node = nodes.resolve(given)
    const alias = outerAlias ?? (node === given ? undefined : given)
    if (alias) this.entries.countAliased(alias, 1, nodes.sizeOf(node))
    this.noteReading(node, shape)
    const tag = nodes.tagOf(node)
    if (tag === undefined && nodes.isPlain(node)) return this.scalar(node, shape, undefined)
    if (tag === undefined || tag === '!') return this.content(node, shape, alias)
    const read = this.functionFor(tag)
    if (read) return read(this.forFunction(node, alias))
    const name = tag.startsWith(STANDARD) ? tag.slice(STANDARD.length) : ''
    const sort = nodes.isScalar(node) ? 'scalar' : nodes.isMapping(node) ? 'mapping' : 'sequence'
    if (sort === 'scalar' && name === 'binary') return this.binary(node)
    if (PLAIN_TAGS[sort].test(name)) return this.content(node, shape, alias)
    if (sort === 'scalar' && TYPE_TAGS.test(name)) return this.scalar(node, shape, name)
    if (Object.values(PLAIN_TAGS).some((names) => names.test(name)) || TYPE_TAGS.test(name))
      return this.standIn(tag, {
        code: 'syntax',
        message: `a ${sort} is no !!${name}`,
        offset: nodes.tagStartOf(node),
      })
    return this.tagged(node, tag, shape, alias)
  }

  private noteReading(node: Node, shape: Shape): void {
    if (!this.nodes.hasAliases) return
    this.firstShapes[node] ??= shape
    if (this.firstShapes[node] !== shape) this.sharedNodes.add(node)
  }

  /**
   * Base64 may be wrapped over several lines, and its white space is not data (yaml.org/type/binary.html).
   * `unknown` interprets nothing, so it gets the text as it is written, which is also what the YAML test suite expects.
   */
  private binary(node: Node): string {
    const text = this.nodes.textOf(node)
    return isUninterpreted(this.job.shape, this.path) ? text : text.replace(/[ \t\r\n]+/g, '')
  }

  private functionFor(tag: string): TagReader | undefined {
    const { tags = 'keep' } = this.job.options
    if (tags === 'keep') return undefined
    const name = [tag, tag.replace(STANDARD, '!!')].find((key) => Object.hasOwn(tags, key))
    return name === undefined ? undefined : (value) => tags[name](value)
  }

  private forFunction(node: Node, alias: Node | undefined): unknown {
    const { isForFunction } = this
    this.isForFunction = true
    const value = this.content(node, everything(), alias)
    this.isForFunction = isForFunction
    return value
  }

  private tagged(node: Node, tag: string, shape: Shape, alias: Node | undefined): unknown {
    const { tags } = this.job.options
    if (tags === 'keep') {
      const inner = shapeAt(shape, 'value')
      return { tag, value: inner && this.content(node, inner, alias) }
    }
    const message = `unresolved tag: ${printable(tag.slice(0, 100))}; ${tags ? 'add it to the option tags' : "set tags: 'keep', or give it a function in tags"}`
    return this.standIn(tag, { code: 'syntax', message, offset: this.nodes.tagStartOf(node) })
  }

  /** Gives a stand-in for a node that has no value. */
  private standIn(label: string, cause: Cause): symbol {
    if (this.isForFunction) throw new Fault(cause.code, cause.message, cause.offset, this.path)
    const standIn = Symbol(label)
    this.causes.set(standIn, cause)
    return standIn
  }

  /** A node without its tag: a string, a list or an object. */
  private content(node: Node, shape: Shape, alias: Node | undefined): unknown {
    const { nodes, path } = this
    if (nodes.isScalar(node)) return nodes.textOf(node)
    const max = Math.min(this.job.maxDepth, MAX_NESTING)
    if (path.length >= max)
      throw new Fault('too_deep', `${tooDeep(max)}, or cyclic`, nodes.startOf(alias ?? node), path, { max })
    if (nodes.isSequence(node)) {
      const item = shapeAt(shape, 0) as Shape
      return nodes.childrenOf(node).map((child, index) => this.member(index, child, item, alias))
    }
    return this.mapping(node, shape, alias)
  }

  private mapping(node: Node, shape: Shape, alias: Node | undefined): unknown {
    const { nodes, entries } = this
    const output = {}
    let built = 0
    for (const [name, { key, value, mergedInto }] of entries.of(node, alias).entries()) {
      const member = shapeAt(shape, name)
      if (!member) continue
      this.noteReading(nodes.resolve(key), shape)
      // A key keeps its spelling, so a tag on it would be lost without a word.
      if (!this.job.options.tags) requireStandardTag(nodes, key, 'a key')
      // The merge has counted the value itself, but neither its text nor its members.
      const insideAlias = alias ?? (nodes.isScalar(value) ? undefined : mergedInto)
      if (mergedInto && !insideAlias) entries.countAliased(mergedInto, 0, nodes.sizeOf(value))
      setKey(output, name, this.member(name, value, member, insideAlias))
      built++
    }
    // The keys that were passed over took time too.
    if (alias) entries.countAliased(alias, Math.max(nodes.childrenOf(node).length / 2 - built, 0), 0)
    return output
  }

  private member(key: string | number, node: Node, shape: Shape, alias: Node | undefined): unknown {
    this.path.push(key)
    const value = this.value(node, shape, alias)
    this.path.pop()
    return value
  }

  /** A plain scalar, or one with the standard tag `type`. */
  private scalar(node: Node, shape: Shape, type: string | undefined): unknown {
    const text = this.nodes.textOf(node)
    const is11 = this.version === '1.1'
    const word = wordOf(text, is11)
    if (word !== undefined && (!type || type === (word === null ? 'null' : 'bool'))) return word
    const read = type ? taggedNumeralOf : numeralOf
    const numeral = this.numerals.has(node) ? this.numerals.get(node) : read(text, is11)
    if (text.length > LONG_SCALAR) this.numerals.set(node, numeral)
    if (numeral && (!type || type === 'float' || (type === 'int' && numeral.integer)))
      return this.number(node, text, numeral, shape)
    if (!type) return text
    return this.standIn(text, {
      code: 'syntax',
      message: `${show(text)} is no !!${type}`,
      offset: this.nodes.tagStartOf(node),
    })
  }

  private number(node: Node, text: string, { value, integer, decimal }: Numeral, shape: Shape): unknown {
    const mayBeOctal = !this.version && integer && /^[-+]?0\d/.test(text)
    const as11 = mayBeOctal ? numeralOf(text, true)?.value : undefined
    if (as11 !== undefined && as11 !== value) {
      const message = `${show(text).slice(1, -1)} is ${as11} in YAML 1.1 and ${value} in YAML 1.2; write the one that is meant, quote it for a string, or set version`
      return this.standIn(text, {
        code: 'invalid_format',
        message,
        offset: this.nodes.startOf(node),
        number: value,
      })
    }
    const { maxDigits: max } = this.job
    if (shape.exact && integer && integer.digits > max)
      throw new Fault(
        'too_many_digits',
        `expected at most ${max} digits (maxDigits), got ${integer.digits}`,
        this.nodes.startOf(node),
        this.path,
        { max },
      )
    const isLarge = !Number.isSafeInteger(value)
    const exact =
      !shape.exact || !isLarge
        ? value
        : integer
          ? integer.exact()
          : decimal
            ? exactNumberOf(decimal, shape, max)
            : value
    if (!shape.text) return exact
    const digits = decimal ?? (integer && integer.digits <= max ? String(integer.exact()) : undefined)
    return digits === undefined ? exact : withSourceText(exact, digits)
  }
}

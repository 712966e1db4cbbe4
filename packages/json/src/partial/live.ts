// Decoding of input that is still open. Each kind shows what it can, and `undefined` stands for "nothing yet".
// Finished input is always decoded by the node itself, so checks and conversions see only whole values.
import {
  type Description,
  decodedSide,
  describe,
  FAILED,
  isDictionary,
  type Kind,
  mapParts,
  nodeKindOf,
  onceEach,
  partsOf,
  type Run,
  setKey,
} from '@unmarshal/core/extend'
import { type GrowingDocument, OpenString } from './growing.ts'
import { showFiltered, showList, withOpenItem } from './open-lists.ts'
import { entryOf, keyed, showEntries, showStruct } from './open-objects.ts'
import { leniently, MAX_SHOWN_DEPTH, type Viewer } from './viewer.ts'

type Dictionary = Record<string, unknown>

/** The members' views of one object, as one. */
const merged = (first: unknown, second: unknown): unknown => {
  if (first === second || !isDictionary(first) || !isDictionary(second)) return second ?? first
  const both = { ...first }
  for (const [key, value] of Object.entries(second))
    setKey(both, key, merged(Object.hasOwn(first, key) ? first[key] : undefined, value))
  return both
}

const kindOf = (input: unknown): Kind =>
  input instanceof OpenString ? 'string' : Array.isArray(input) ? 'array' : 'object'

const showUnknown = (viewer: Viewer, node: Description, input: unknown, run: Run): unknown => {
  if (input instanceof OpenString) return input.text
  if (Array.isArray(input)) return showList(viewer, node, input, run, () => node)
  return showEntries(viewer, node, input as Dictionary, (key) =>
    keyed(key, run.decode(viewer.live(node), (input as Dictionary)[key], key)),
  )
}

/** A union shows its value once all members but one have failed. */
const showUnion = (viewer: Viewer, node: Description, input: unknown, run: Run): unknown => {
  // Several members of a recursive union lead to the same input, which is looked at once for each chunk.
  const progress = viewer.kept(node, input, () => ({
    members: partsOf(node),
    size: -1,
    value: undefined as unknown,
  }))
  if (progress.size === viewer.document.size) return progress.value
  const left = progress.members
    .filter((member) => member.admits(kindOf(input)) !== false)
    .map((member) => ({ member, value: run.attempt(viewer.live(member), input).value }))
    .filter(({ value }) => value !== FAILED)
  Object.assign(progress, {
    members: left.map(({ member }) => member),
    size: viewer.document.size,
    value: left.length === 1 ? left[0].value : undefined,
  })
  return progress.value
}

/** For a node of a package or an extension: it shows through if it only hands its input to one other, and takes its value from that. */
const showOther = (viewer: Viewer, node: Description, input: unknown, run: Run): unknown => {
  if (node.name === 'unknown' && !partsOnce(node).length) return showUnknown(viewer, node, input, run)
  if (node.inner && decodedSide(node) === decodedSide(node.inner))
    return run.decode(viewer.live(node.inner), input)
  // `unwrap` and `[*]` read through a struct of their own, and say where in its value theirs lies.
  // `anyCase` has that hook too, but changes its input first, and so reads more than that one part.
  if (!node.redirect || node.reads?.().at?.length !== 1) return undefined
  const [other, path] = node.redirect([])
  const value = run.decode(viewer.live(other), input)
  return value === FAILED ? FAILED : path.reduce((parent, key) => Object(parent)[key], value)
}

const partsOnce = onceEach(partsOf)

const showOpen = (viewer: Viewer, node: Description, input: unknown, run: Run): unknown => {
  if (run.path.length >= MAX_SHOWN_DEPTH) return undefined
  const { live } = viewer
  const kind = nodeKindOf(node)
  if (kind === 'extension') return showOther(viewer, node, input, run)
  if (node.admits(kindOf(input)) === false) return undefined
  const parts = partsOnce(node)
  switch (kind) {
    case 'scalar':
      return node.name === 'string' ? (input as OpenString).text : undefined
    case 'optional':
    case 'nullable':
    case 'default':
    case 'required':
    case 'rules':
    case 'lazy':
    case 'absentIf':
    case 'orEmpty':
      return run.decode(live(parts[0]), input)
    case 'strict':
      return run.decode(live(node.redirect?.([])[0] ?? parts[0]), input)
    case 'fallback':
      return leniently(live(parts[0]), input, run)
    case 'filtered':
      return showFiltered(viewer, node, input, run)
    case 'struct':
      return showStruct(viewer, node, input, run)
    case 'record': {
      const entries = viewer.kept(parts, node, () => mapParts(node, live))
      return showEntries(viewer, node, input as Dictionary, (key) =>
        run.decode(entries, entryOf(input as Dictionary, key)),
      )
    }
    case 'oneOrMany': {
      if (Array.isArray(input))
        return parts[0].admits('array') ? undefined : showList(viewer, node, input, run, () => parts[0])
      const item = run.decode(live(parts[0]), input)
      return item === FAILED ? FAILED : withOpenItem([], item)
    }
    case 'array':
    case 'validItems':
      return showList(viewer, node, input as unknown[], run, () => parts[0])
    case 'tuple':
      return showList(viewer, node, input as unknown[], run, (index) => parts[index] ?? node.reads?.().items)
    case 'union':
      return showUnion(viewer, node, input, run)
    case 'taggedUnion': {
      const member = node.memberFor?.(input)
      return member && run.decode(live(member), input)
    }
    case 'intersection':
      return parts.map((member) => leniently(live(member), input, run)).reduce(merged)
    default:
      return undefined
  }
}

/** The description that shows a growing document as far as it has come, and decodes it once it is complete. */
export const liveRoot = (inner: Description, document: () => GrowingDocument): Description => {
  const progress = onceEach((_: object) => new Map<object, unknown>())
  const viewer: Viewer = {
    get document() {
      return document()
    },
    live: onceEach((node) =>
      describe({
        name: node.name,
        admits: node.admits,
        encode: node.encode,
        decode: (input, run) =>
          document().isOpen(input) ? showOpen(viewer, node, input, run) : run.decode(node, input),
      }),
    ),
    kept(owner, subject, start) {
      const known = progress(subject as object)
      if (!known.has(owner)) known.set(owner, start())
      return known.get(owner) as never
    },
  }
  return describe({
    name: inner.name,
    expected: inner.expected,
    encode: inner.encode,
    decode(input, run) {
      const attempt = run.attempt(viewer.live(inner), input)
      // Deferred issues are delivered once, at the end.
      return run.adopt(document().isEnded ? attempt : { ...attempt, asides: [] })
    },
    reads: () => ({ at: [[[], inner]] }),
    inner,
    rewrap: (other) => liveRoot(other, document),
  })
}

import {
  type Definition,
  type Description,
  decodedSide,
  defineCodec,
  descriptionOf,
  FAILED,
  type Field,
  type Path,
  type Run,
  type Source,
  struct,
  unknown,
} from '@unmarshal/core'
import { EVERY, type Segment } from './parse.ts'

/** Describes a node that gives the value of `inner`, and whose input is that of `reader`. */
export const adapter = (
  inner: Description,
  reader: Description,
  definition: Partial<Definition> & Pick<Definition, 'decode'>,
): Description =>
  descriptionOf(
    defineCodec({
      name: inner.name,
      expected: reader.expected,
      pure: !!inner.pure,
      admits: reader.admits,
      encode: reader.encode,
      decoded: () => decodedSide(inner),
      reads: () => ({ at: [[[], reader]] }),
      jsonSchema: (writer) => writer.of(reader),
      ...definition,
    }),
  )

/** Reads the value at the end of a source's path: a struct of one field, opened. */
export const envelope = (source: Source): Description => {
  if (!source.path.length) return source.description
  const codec = struct({ value: { sources: [source] } as unknown as Field })
  const holder = descriptionOf(codec)
  return adapter(source.description, holder, {
    decode(input, run) {
      const held = run.decode(holder, input)
      return held === FAILED ? FAILED : (held as { value: unknown }).value
    },
    encode: (value) => codec.encode({ value }),
    compileDecode(emit, input) {
      const held = emit.decode(holder, input)
      return emit.variable(`${held} === FAILED ? FAILED : ${held}.value`)
    },
    redirect: (path) => [holder, ['value', ...path]],
  })
}

const isWrappedIn = (kinds: RegExp, { kind, inner }: Description): boolean =>
  kinds.test(kind) || (!!inner && isWrappedIn(kinds, inner))

/** Where `null` stands for a gap or for a missing parent, it is no value for `reader` but an absent leaf. */
const withGaps = (reader: Description, leaf: Description): Description => {
  if (!isWrappedIn(reader === leaf ? /optional|default/ : /optional|default|nullable/, leaf)) return reader
  return adapter(leaf, reader, {
    admits: (kind) => kind === 'null' || reader.admits(kind),
    decode: (input, run) =>
      input === null ? run.decode(leaf, leaf.admits('null') ? null : undefined) : run.decode(reader, input),
    jsonSchema: (writer) => ({ anyOf: [writer.of(reader), { type: 'null' }] }),
    redirect: (path) => [reader, path],
  })
}

const itemAt = (segments: readonly Segment[], item: Description): Description =>
  withGaps(envelope(toSource(segments, item)), item)

/** Collects over an array for a codec that does not show its items, such as one from io-ts. */
const gather = (list: Description, segments: readonly Segment[]): Description => {
  const item = itemAt(segments, descriptionOf(unknown))
  /** Puts the keys that were collected over back between the indices. */
  const relocate = ({ path: above }: Run, path: Path): Path => {
    const below = path.slice(above.length)
    const keys = [EVERY, ...segments].map((key) => (key === EVERY ? below.shift() : key))
    return [...above, ...keys.slice(0, [...keys, undefined].indexOf(undefined)), ...below] as Path
  }
  return adapter(list, list, {
    decode(input, run) {
      if (!Array.isArray(input)) return run.decode(list, input)
      const items = input.map((entry, index) => run.decode(item, entry, index))
      if (items.includes(FAILED)) return FAILED
      return run.adopt(run.attempt(list, items), (finding) => ({
        ...finding,
        path: relocate(run, finding.path),
      }))
    },
    encode(value) {
      const items = list.encode(value)
      return Array.isArray(items) ? items.map((entry) => item.encode(entry)) : items
    },
    reads: () => ({ items: item }),
    jsonSchema: undefined,
  })
}

/** Moves the path after a `[*]` into the items of the list, so that issues land on the wire path. */
const collect = (list: Description, segments: readonly Segment[]): Description => {
  if (!segments.length) return list
  if (list.mapItems) return list.mapItems((item) => itemAt(segments, item))
  return list.inner && list.rewrap ? list.rewrap(collect(list.inner, segments)) : gather(list, segments)
}

export const toSource = (segments: readonly Segment[], leaf: Description): Source => {
  const every = segments.indexOf(EVERY)
  const path = (every < 0 ? segments : segments.slice(0, every)) as Path
  const description = every < 0 ? leaf : collect(leaf, segments.slice(every + 1))
  const hasGaps = every >= 0 || typeof path.at(-1) === 'number'
  return { path, description: hasGaps ? withGaps(description, description) : description }
}

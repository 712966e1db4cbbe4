import { type Codec, type CodecLike, unknown } from '@unmarshal/core'
import {
  codecOf,
  type Definition,
  type Description,
  decodedSide,
  descriptionOf,
  FAILED,
  isKind,
  once,
  someNode,
} from '@unmarshal/core/extend'
import { checkLimit, shapeAt, shapeOf } from '@unmarshal/core/format'
import { adapt } from './adapt.ts'
import { fieldsOf } from './fields.ts'
import type { Dialect } from './preparing.ts'
import { withEncoder } from './read-back.ts'
import { treeOf } from './tree.ts'
import { writeForm } from './write-form.ts'

/** Options of `form`. */
export interface FormOptions {
  /** How many fields a form may have. An index from this number on is a key like any other. Default 1,000. */
  readonly maxFields?: number
  /** How many keys a name such as `a[b][c]` may hold. Default 32. */
  readonly maxDepth?: number
  /** The size of a query string. Default 1 MiB. */
  readonly maxBytes?: number
}

/** An instance of a global class. So the types also compile where neither the DOM's nor Node's are loaded. */
type Global<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer T }> ? T : object

type FormBody = Global<'URLSearchParams'> | Global<'FormData'>
type FieldValue = string | Global<'Blob'>

const FORM: Dialect = { itemsOf: (text) => [text], omitsUnticked: true }

const mayBeListOrNot = (node: Description): boolean =>
  isKind(node, 'union', 'foreign') || node.name === 'unknown'

const describeForm = (inner: Description, options: FormOptions): Description => {
  const { maxFields = 1000, maxDepth = 32, maxBytes = 2 ** 20 } = options
  const adapted = once(() => adapt(inner, FORM))
  const shape = once(() => shapeOf(inner).root)
  const isRead = (key: string): boolean => !!shapeAt(shape(), key)
  const isWholeName = (name: string): boolean => shape().keys.has(name)
  const marksSingleItems = once(() => someNode(inner, mayBeListOrNot))
  const write = (wire: unknown): unknown =>
    writeForm(wire, { isWholeName, marksSingleItems: marksSingleItems() })
  const node: Omit<Definition, 'encode'> = {
    kind: 'form',
    name: `Form<${inner.name}>`,
    expected: 'a form',
    pure: !!inner.pure,
    admits: (kind) => kind === 'string' || kind === 'object',
    decode(input, run) {
      const fields = fieldsOf(input, maxBytes, run)
      const tree =
        fields === FAILED ? FAILED : treeOf(fields, { maxFields, maxDepth, isWholeName, isRead }, run)
      return tree === FAILED ? FAILED : run.decode(adapted(), tree)
    },
    mapParts: (change) => describeForm(change(inner), options),
    decoded: () => decodedSide(inner),
    reads: () => ({ entries: descriptionOf(unknown) }),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => writer.of(inner),
  }
  return withEncoder(node, inner, write)
}

/**
 * Reads a query string, `URLSearchParams` or `FormData` with the codec that reads the JSON. Each string becomes what
 * its place wants. It writes `URLSearchParams`, or `FormData` where there are files.
 *
 * @example
 * const Search = form(c.struct({ page: c.withDefault(c.int, 1), tags: c.array(c.string), exact: c.boolean }))
 * c.decodeOrThrow(Search, '?page=2&tags=a&tags=b') // => { page: 2, tags: ['a', 'b'], exact: false }
 */
export const form = <A>(
  codec: CodecLike<A>,
  options: FormOptions = {},
): Codec<A, FormBody, FormBody | string | Record<string, FieldValue | FieldValue[] | undefined>> => {
  for (const name of ['maxFields', 'maxDepth', 'maxBytes'] as const) checkLimit(name, options[name])
  return codecOf<A, FormBody>(describeForm(descriptionOf(codec), options))
}

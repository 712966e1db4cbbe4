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
import { checkLimit } from '@unmarshal/core/format'
import { adapt } from './adapt.ts'
import { fieldsOf } from './fields.ts'
import { hasSecrets, layoutOf } from './layout.ts'
import type { Dialect } from './preparing.ts'
import { isSameTree, withEncoder } from './read-back.ts'
import { treeOf } from './tree.ts'
import { writeForm } from './write-form.ts'

/** Options of `form`. */
export interface FormOptions {
  /** How many fields a form may have. A list's indices must also be below this number. Default 1,000. */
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

const FORM: Dialect = { itemsOf: (text) => [text], omitsUnticked: true, skipsBlankItems: true }

const mayBeListOrNot = (node: Description): boolean =>
  isKind(node, 'union', 'foreign') || node.name === 'unknown'

const describeForm = (inner: Description, options: FormOptions): Description => {
  const { maxFields = 1000, maxDepth = 32, maxBytes = 2 ** 20 } = options
  const adapted = once(() => adapt(inner, FORM))
  const layout = once(() => layoutOf(inner))
  const isSecret = once(() => hasSecrets(inner))
  const marksSingleItems = once(() => someNode(inner, mayBeListOrNot))
  const mayShowName = (name: string): boolean => !isSecret() || layout().keys.has(name)
  const node: Omit<Definition, 'encode'> = {
    kind: 'form',
    name: `Form<${inner.name}>`,
    expected: 'a form',
    pure: !!inner.pure,
    admits: (kind) => kind === 'string' || kind === 'object',
    decode(input, run) {
      const fields = fieldsOf(input, maxBytes, run, mayShowName)
      if (fields === FAILED) return FAILED
      const { wire, problem } = treeOf(fields, {
        maxFields,
        maxDepth,
        layout: layout(),
        showsNames: !isSecret(),
      })
      if (!problem) return run.decode(adapted(), wire)
      // With `isSecret`, the issue counts as free of secrets already, and so keeps its message.
      const { code, message, ...details } = problem
      return run.report(code, message, undefined, { ...details, ...(isSecret() && { isSecret: true }) })
    },
    mapParts: (change) => describeForm(change(inner), options),
    decoded: () => decodedSide(inner),
    reads: () => ({ entries: descriptionOf(unknown) }),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => writer.of(inner),
  }
  return withEncoder(node, inner, {
    write: (wire, spelling) =>
      writeForm(wire, { layout: layout(), spelling, marksSingleItems: marksSingleItems() }),
    isReadAsWritten(wire, fields) {
      const tree = treeOf(fields, { maxFields, maxDepth, layout: layout(), showsNames: false })
      return !tree.problem && isSameTree(wire, tree.wire, layout(), FORM)
    },
  })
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

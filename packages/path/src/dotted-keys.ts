import { type Codec, type CodecLike, type Path, union, unknown } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  descriptionOf,
  FAILED,
  isDictionary,
  isKind,
  type Reads,
  type Run,
  refuseToEncode,
  setKey,
  show,
} from '@unmarshal/core/extend'
import { adapter } from './adapter.ts'

type Dictionary = Record<string, unknown>

const nest = (input: Dictionary, separator: string, run: Run): Dictionary | typeof FAILED => {
  const output: Dictionary = {}
  const ours = new Set<unknown>()

  /** The object under a key, copied if it is the caller's; `undefined` where another value stands. */
  const open = (parent: Dictionary, key: string): Dictionary | undefined => {
    const child = Object.hasOwn(parent, key) ? parent[key] : {}
    if (ours.has(child)) return child as Dictionary
    if (!isDictionary(child)) return undefined
    const copy = { ...child }
    ours.add(copy)
    setKey(parent, key, copy)
    return copy
  }

  let result: Dictionary | typeof FAILED = output
  // Shorter keys first, so that the outcome does not depend on the order of "a" and "a.b".
  const entries = Object.entries(input).map(([key, value]) => ({ key, value, parts: key.split(separator) }))
  for (const { key, value, parts } of entries.sort((a, b) => a.parts.length - b.parts.length)) {
    if (run.path.length + parts.length > run.maxDepth)
      return run.report('too_deep', `nested more than ${run.maxDepth} levels deep`, value, {
        path: [key],
        params: { max: run.maxDepth },
      })
    const last = parts.pop() as string
    const parent = parts.reduce<Dictionary | undefined>((above, part) => above && open(above, part), output)
    if (parent && !Object.hasOwn(parent, last)) setKey(parent, last, value)
    else
      result = run.report('conflict', `the key ${show(key)} clashes with a shorter one`, value, {
        path: [key],
      })
  }
  return result
}

const flatten = (nested: Dictionary, separator: string, prefix = '', output: Dictionary = {}): Dictionary => {
  for (const [key, value] of Object.entries(nested)) {
    if (key.includes(separator)) refuseToEncode(`the key ${show(key)} holds the separator ${show(separator)}`)
    // An object that is empty, or has a key that would be split, stays an object.
    const keys = isDictionary(value) ? Object.keys(value) : []
    if (keys.length && !keys.some((inner) => inner.includes(separator)))
      flatten(value as Dictionary, separator, prefix + key + separator, output)
    else setKey(output, prefix + key, value)
  }
  return output
}

/** The wire path of a nested one: the dotted key that is there, or else the one that is missing. */
const flatPath = (path: Path, input: Dictionary, separator: string): Path => {
  const firstIndex = path.findIndex((key) => typeof key === 'number')
  const keys = firstIndex < 0 ? path.length : firstIndex
  const joined = (count: number): Path => [path.slice(0, count).join(separator), ...path.slice(count)]
  for (let count = keys; count > 0; count--) if (Object.hasOwn(input, joined(count)[0])) return joined(count)
  return keys ? joined(keys) : path
}

/** All keys are read, since any may clash. Naming their readers keeps large integers exact. */
const flatReads = (root: Description, separator: string): Reads => {
  const at: [Path, Description][] = []
  const others: CodecLike[] = [unknown]
  const visit = (description: Description, path: Path): void => {
    for (let count = 1; count <= path.length && typeof path[count - 1] === 'string'; count++)
      at.push([[path.slice(0, count).join(separator), ...path.slice(count)], description])
    const reads = isKind(description, 'lazy') ? undefined : description.reads?.()
    if (reads?.entries) others.push(codecOf(reads.entries))
    for (const [below, part] of reads?.at ?? []) visit(part, [...path, ...below])
  }
  visit(root, [])
  const named = at.map(([[key]]) => String(key))
  return {
    at: [...at, ...named.map((key) => [[key], descriptionOf(unknown)] as const)],
    entries: descriptionOf(union(others)),
    except: new Set(named),
    separator,
  }
}

const describeDotted = (inner: Description, separator: string): Description =>
  adapter(inner, inner, {
    decode(input, run) {
      if (!isDictionary(input)) return run.decode(inner, input)
      const nested = nest(input, separator, run)
      if (nested === FAILED) return FAILED
      return run.adopt(run.attempt(inner, nested), (finding) => ({
        ...finding,
        path: [...run.path, ...flatPath(finding.path.slice(run.path.length), input, separator)],
      }))
    },
    encode(value) {
      const nested = inner.encode(value)
      return isDictionary(nested) ? flatten(nested, separator) : nested
    },
    mapParts: (change) => describeDotted(change(inner), separator),
    reads: () => flatReads(inner, separator),
    jsonSchema: (writer) => writer.inexpressible('dottedKeys'),
  })

/** An object with no key to flatten stays under its own, and so does a `null` in its place. */
type Unflattened<Key, O> =
  | Extract<O, null>
  | (Record<never, never> extends NonNullable<O> ? Record<string, never> : never) extends infer Value
  ? [Value] extends [never]
    ? never
    : [Key, Value, true]
  : never

type Leaves<O, Separator extends string, Prefix extends string, Absent, Depth extends unknown[]> = {
  [K in keyof O & string]-?: [NonNullable<O[K]>, Depth['length']] extends [Dictionary, 0 | 1 | 2 | 3 | 4 | 5]
    ?
        | Leaves<
            NonNullable<O[K]>,
            Separator,
            `${Prefix}${K}${Separator}`,
            O[K] extends object ? Absent : true,
            [...Depth, K]
          >
        | Unflattened<`${Prefix}${K}`, O[K]>
    : [`${Prefix}${K}`, O[K], undefined extends O[K] ? true : Absent]
}[keyof O & string]

type FromLeaves<L> = {
  [X in L as X extends [infer Key extends string, unknown, false] ? Key : never]: (X & unknown[])[1]
} & {
  [X in L as X extends [infer Key extends string, unknown, true] ? Key : never]?: (X & unknown[])[1]
}

/** The wire type of `dottedKeys`. */
export type Flattened<O, Separator extends string> =
  FromLeaves<Leaves<O, Separator, '', false, []>> extends infer Flat ? { [K in keyof Flat]: Flat[K] } : never

/**
 * Nests the keys of a flat object before the codec reads it, and flattens them on encode. Arrays stay values.
 *
 * @example
 * dottedKeys(c.struct({ db: c.struct({ port: c.int }) })).encode({ db: { port: 5432 } }) // => { 'db.port': 5432 }
 */
export const dottedKeys = <A, O, const Separator extends string = '.', I = never>(
  codec: CodecLike<A, O, I>,
  { separator = '.' as Separator }: { readonly separator?: Separator } = {},
): Codec<
  A,
  Flattened<O, NoInfer<Separator>>,
  [I] extends [never] ? never : Flattened<I, NoInfer<Separator>>
> => {
  if (!separator) throw new TypeError('the separator must not be empty')
  return codecOf(describeDotted(descriptionOf(codec), separator))
}

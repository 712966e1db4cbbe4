import { type Codec, type CodecLike, type Path, unknown, type WiderInput } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  describe,
  descriptionOf,
  FAILED,
  isDictionary,
  isFormat,
  mapParts,
  once,
  type Run,
  readsText,
  rewrite,
  setKey,
  show,
} from '@unmarshal/core/extend'
import { type Shape, shapeAt, shapeOf } from '@unmarshal/core/format'
import { adapter } from './adapter.ts'

type Dictionary = Record<string, unknown>

const fold = (key: string): string => key.toLowerCase()

const namesByFold = new WeakMap<Shape, Map<string, string[]>>()

/** The keys that a codec of this shape names, and that `key` is a spelling of. */
const namesFor = (shape: Shape, key: string): readonly string[] => {
  if (shape.keys.has(key)) return [key]
  let names = namesByFold.get(shape)
  if (!names) {
    names = new Map()
    for (const name of shape.keys.keys()) names.set(fold(name), [...(names.get(fold(name)) ?? []), name])
    namesByFold.set(shape, names)
  }
  return names.get(fold(key)) ?? []
}

/** Copies as much of an input as a codec reads, with its keys spelt as that codec spells them. */
class Respelling {
  /** By copied object, the keys of the input that were changed. */
  private readonly spellings = new Map<unknown, Map<string, string>>()
  private readonly path: (string | number)[] = []
  private readonly run: Run
  hasFailed = false
  private isTooDeep = false

  constructor(run: Run) {
    this.run = run
  }

  copy(input: unknown, shape: Shape | undefined): unknown {
    const isList = Array.isArray(input)
    const isEntered = isList ? shape?.items : isDictionary(input) && (shape?.keys.size || shape?.others)
    if (!shape || !isEntered || this.isTooDeep) return input
    const { run, path } = this
    if (run.path.length + path.length >= run.maxDepth) {
      this.isTooDeep = true
      return this.fail('too_deep', `nested more than ${run.maxDepth} levels deep, or cyclic`, input, {
        max: run.maxDepth,
      })
    }
    return isList
      ? input.map((item, index) => this.copyPart(item, index, shapeAt(shape, index)))
      : this.copyObject(input as Dictionary, shape)
  }

  /** The path in the input of a place in its copy. */
  wirePath(copy: unknown, path: Path): Path {
    let parent = copy
    return path.map((key) => {
      const spelling = this.spellings.get(parent)?.get(String(key))
      parent = Object(parent)[key]
      return spelling ?? key
    })
  }

  private copyPart(value: unknown, key: string | number, shape: Shape | undefined): unknown {
    this.path.push(key)
    const copy = this.copy(value, shape)
    this.path.pop()
    return copy
  }

  private copyObject(input: Dictionary, shape: Shape): Dictionary {
    const output: Dictionary = {}
    const spellings = new Map<string, string>()
    for (const [key, value] of Object.entries(input)) {
      // Where the exact spelling is there too, this one is a key like any other.
      const names = namesFor(shape, key).filter((name) => name === key || !Object.hasOwn(input, name))
      if (value === undefined) continue
      if (!names.length) setKey(output, key, this.copyPart(value, key, shape.others && shapeAt(shape, key)))
      for (const name of names) {
        const earlier = spellings.get(name)
        if (earlier !== undefined)
          this.fail(
            'duplicate_key',
            `the keys ${show(earlier)} and ${show(key)} both spell ${show(name)}`,
            value,
            { key },
            key,
          )
        else setKey(output, name, this.copyPart(value, key, shapeAt(shape, name)))
        if (name !== key) spellings.set(name, earlier ?? key)
      }
    }
    if (spellings.size) this.spellings.set(output, spellings)
    return output
  }

  private fail(code: string, message: string, value: unknown, params: Dictionary, ...below: Path): unknown {
    this.hasFailed = true
    return this.run.report(code, message, value, { path: [...this.path, ...below], params })
  }
}

/** Asks everywhere for what these shapes want anywhere: a format cannot know which keys will turn out to be meant. */
const everywhere = (shapes: readonly Shape[]): Description => {
  const exact = shapes.some((shape) => shape.exact)
  const text = (['value', 'number'] as const).find((kind) => shapes.some((shape) => shape.text === kind))
  const self: Description = describe({
    ...descriptionOf(unknown),
    reads: () => ({ entries: self, items: self, exact, ...(text && readsText(text)) }),
  })
  return exact || text ? self : descriptionOf(unknown)
}

const describeAnyCase = (given: Description): Description => {
  const inner = rewrite(given, (node, inside) =>
    isFormat(node) ? mapParts(node, describeAnyCase) : inside(),
  )
  const shapes = once(() => shapeOf(given))
  const rest = once(() => everywhere(shapes().all))
  return adapter(given, given, {
    decode(input, run) {
      const respelling = new Respelling(run)
      const copy = respelling.copy(input, shapes().root)
      if (respelling.hasFailed) return FAILED
      return run.adopt(run.attempt(inner, copy), (finding) => ({
        ...finding,
        path: [...run.path, ...respelling.wirePath(copy, finding.path.slice(run.path.length))],
      }))
    },
    encode: codecOf(given).encode,
    mapParts: (change) => describeAnyCase(change(given)),
    reads: () => ({ at: [given, descriptionOf(unknown), rest()].map((part) => [[], part]) }),
    redirect: (path) => [given, path],
  })
}

/**
 * Matches keys in any letter case at every depth, as Go does. An exact match wins, and two other spellings of one key
 * are an issue. Keys are written as the codec spells them.
 *
 * @example
 * c.decodeOrThrow(anyCase(c.struct({ userId: c.int })), { USERID: 1 }) // => { userId: 1 }
 */
export const anyCase = <C extends CodecLike>(codec: C): Codec<C['_A'], C['_O'], WiderInput<C>> =>
  codecOf(describeAnyCase(descriptionOf(codec))) as never

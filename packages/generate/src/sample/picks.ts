import { Failure } from '@unmarshal/command'
import { type Path, unknown } from '@unmarshal/core'
import { formatPath, nearest, oneOf, printable, show } from '@unmarshal/core/extend'
import { at } from '@unmarshal/path'
import type { Field, Type } from '../model.ts'
import { camelNames } from '../print/names.ts'
import { type Inference, withGaps } from './inference.ts'
import { columnsOf, isObject } from './objects.ts'
import { inside, type Place, underKey } from './place.ts'

interface Pick {
  readonly name: string | undefined
  readonly path: string
  /** The keys and indices of the path, cut at each `[*]`. */
  readonly pieces: readonly Path[]
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`
const NAME = new RegExp(String.raw`^(${QUOTED}|(?!\[)[^="]*)=(.*)$`, 's')
/** A `[*]`, or a quoted key, in which that would be text. */
const STAR = new RegExp(String.raw`\[${QUOTED}\]|\['[^']*'\]|(\[\*\])\.?`, 'gs')

const piecesOf = (path: string): Path[] => {
  const stars = [...path.matchAll(STAR)].filter(([, star]) => star)
  const starts = [0, ...stars.map((star) => star.index + star[0].length)]
  return starts
    .map((start, index) => path.slice(start, stars[index]?.index))
    .map((piece) => (piece ? at(piece, unknown).sources[0].path : []))
}

const parsePick = (text: string): Pick => {
  const [, given, path = text] = NAME.exec(text) ?? []
  try {
    if (given === '') throw new Error('the name before "=" is missing')
    // This throws for a malformed path, and says where it is wrong.
    at(path, unknown)
    return { name: given?.startsWith('"') ? JSON.parse(given) : given, path, pieces: piecesOf(path) }
  } catch (error) {
    throw new Failure(`the pick ${show(text)}: ${(error as Error).message}`, 2)
  }
}

/** The value at a key or an index. Under an absent or a `null` parent it is the same as that, as for `at`. */
const childOf = (parent: unknown, key: Path[number]): unknown =>
  parent == null
    ? parent
    : Object.hasOwn(parent, key)
      ? (parent as Record<typeof key, unknown>)[key]
      : undefined

const hintFor = (parents: readonly unknown[], key: Path[number]): string => {
  const keys = [...columnsOf(parents.filter(isObject)).keys()]
  if (typeof key === 'number' || !keys.length) return ''
  const dotted = keys.find((other) => other.startsWith(`${key}.`))
  if (dotted) return `; did you mean [${show(dotted)}]?`
  const near = nearest(key, keys)
  return near === undefined ? `; expected ${oneOf(keys)}` : `; did you mean ${show(near)}?`
}

const typeOfPick = (rows: readonly unknown[], pick: Pick, place: Place, { typeOf }: Inference): Type => {
  const refuse = (problem: string): never => {
    throw new Failure(`the pick ${printable(pick.path)} ${problem}`)
  }

  /** Refuses a step of the path that no sample allows, or that one of them would fail. */
  const requireAll = (values: readonly unknown[], isList: boolean, path: string): void => {
    const fits = isList ? Array.isArray : isObject
    const other = values.find((value) => value != null && !fits(value))
    const hint = Array.isArray(other) ? '; for its items, add [*]' : ''
    const problem = values.some(fits) ? 'does not fit every sample' : 'matches nothing'
    if (other !== undefined)
      refuse(
        `${problem}: expected ${isList ? 'an array' : 'an object'} at ${path}, got ${show(other?.valueOf())}${hint}`,
      )
    if (!values.some(fits)) refuse(`matches nothing: no sample has a value at ${path}`)
  }

  const typeAt = (start: readonly unknown[], [piece, ...rest]: readonly Path[], from: Place): Type => {
    let [values, here] = [start, from]
    for (const key of piece) {
      requireAll(values, typeof key === 'number', here.path)
      if (!values.some((value) => value != null && Object.hasOwn(value, key)))
        refuse(
          `matches nothing: ${here.path} has no ${typeof key === 'number' ? 'index' : 'key'} ${show(key)}${hintFor(values, key)}`,
        )
      values = values.map((value) => childOf(value, key))
      here =
        typeof key === 'string'
          ? underKey(here, key)
          : { ...inside(here), path: here.path + formatPath([key]).slice(1) }
    }
    if (!rest.length) return typeOf(values, here)
    requireAll(values, true, here.path)
    return withGaps(
      { kind: 'array', item: typeAt(values.filter(Array.isArray).flat(), rest, inside(here)) },
      values,
    )
  }

  return typeAt(rows, pick.pieces, place)
}

/** The type of the samples with only these fields. In a list, the paths run inside its items. */
export const pickedType = (
  samples: readonly unknown[],
  texts: readonly string[],
  camel: boolean,
  root: Place,
  inference: Inference,
): Type => {
  const isList = samples.every(Array.isArray)
  const [rows, place] = isList ? [samples.flat(), inside(root)] : [samples, root]
  const present = rows.filter((row) => row !== null)
  const paths = new Map<string, string>()
  const fields = [...new Set(texts)].map(parsePick).map((pick): Field => {
    const segments = pick.pieces.flat()
    const key = segments.findLast((segment) => typeof segment === 'string') ?? 'value'
    const usualName = camel ? camelNames([key])[0] : key
    const { name = usualName, path } = pick
    if (paths.has(name))
      throw new Failure(
        `the picks ${paths.get(name)} and ${path} are both named ${show(name)}; name one, as in other=${path}`,
      )
    paths.set(name, path)
    const isPlain =
      pick.pieces.length === 1 && segments.length === 1 && segments[0] === key && name === usualName
    return {
      key,
      type: typeOfPick(present, pick, place, inference),
      ...(!isPlain && { picked: { name, path } }),
    }
  })
  const row = withGaps(inference.define({ kind: 'struct', fields }, place), rows)
  return isList ? { kind: 'array', item: row } : row
}

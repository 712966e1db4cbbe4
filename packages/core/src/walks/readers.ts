import type { Description } from '../ground/description.ts'
import type { Path } from '../ground/path.ts'
import type { SourceTextKind } from '../ground/source-text-kind.ts'

/** A description that reads the value at the end of `path`, counted from some place in the input. */
export interface Reader {
  readonly path: Path
  readonly description: Description
}

/** What some readers, taken together, do with the value at one place. */
export interface Reading {
  /** By key, the readers that name it. */
  readonly byKey: Map<string, Reader[]>
  /** The readers of an array's items, at whatever index. */
  readonly items: Reader[]
  /** The readers of all of an object's values, each but for the keys in `except`. */
  readonly entries: (Reader & { readonly except: ReadonlySet<string> | undefined })[]
  /** Some reader does not say what it reads, and so needs all of the value. */
  needsAll: boolean
  /** Some reader wants a large integer as a bigint. */
  wantsBigint: boolean
  /** Some reader wants it as a number. */
  wantsNumber: boolean
  /** Some reader wants it as a bigint also where it has a fraction of zeros or an exponent. */
  wantsAnyForm: boolean
  text: SourceTextKind | undefined
  /** All that get the value itself. */
  readonly nodes: Set<Description>
}

/** Whether a description takes a number itself, and as `JSON.parse` would give it. */
export const takesRoundedNumbers = (description: Description): boolean => {
  const { at, items, entries, exact, text } = description.reads?.() ?? {}
  return !at && !items && !entries && !exact && !text && description.admits('number') !== false
}

/** Follows readers through all that hands its input on, such as wrappers and unions, and sorts what they ask for. */
export const readingOf = (readers: readonly Reader[]): Reading => {
  const reading: Reading = {
    byKey: new Map(),
    items: [],
    entries: [],
    needsAll: false,
    wantsBigint: false,
    wantsNumber: false,
    wantsAnyForm: false,
    text: undefined,
    nodes: new Set(),
  }

  const addReadsOf = (description: Description): void => {
    reading.nodes.add(description)
    const reads = description.reads?.()
    reading.needsAll ||= !reads
    reading.wantsBigint ||= !!reads?.exact
    reading.wantsAnyForm ||= reads?.exact === true
    if (reading.text !== 'value') reading.text = reads?.text?.kind ?? reading.text
    reading.wantsNumber ||= takesRoundedNumbers(description)
    if (reads?.items) reading.items.push({ path: [], description: reads.items })
    if (reads?.entries) reading.entries.push({ path: [], description: reads.entries, except: reads.except })
    for (const [path, part] of reads?.at ?? []) add({ path, description: part })
  }

  const add = ({ path: [key, ...path], description }: Reader): void => {
    if (typeof key === 'string')
      reading.byKey.set(key, [...(reading.byKey.get(key) ?? []), { path, description }])
    else if (typeof key === 'number') reading.items.push({ path, description })
    else if (!reading.nodes.has(description)) addReadsOf(description)
  }

  for (const reader of readers) add(reader)
  return reading
}

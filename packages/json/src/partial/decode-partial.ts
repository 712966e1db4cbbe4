import { type CodecLike, right } from '@unmarshal/core'
import { codecOf, descriptionOf, isDictionary } from '@unmarshal/core/extend'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { type ItemReader, itemReader } from '../stream/item-reader.ts'
import { type Framer, resultsOf } from '../stream/results.ts'
import type { TextSource } from '../stream/source.ts'
import { PlacedFault } from '../syntax/placed-fault.ts'
import { GrowingDocument } from './growing.ts'
import { liveRoot } from './live.ts'
import type { Progress } from './partial-type.ts'
import { remembering } from './remembering.ts'

/** Whether two views of one document show the same. Finished parts are the same objects, so only the open ones are looked into. */
const isSameView = (a: unknown, b: unknown): boolean => {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.findLastIndex((item, index) => !isSameView(item, b[index])) < 0
  if (!isDictionary(a) || !isDictionary(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.findLastIndex((key) => !isSameView(a[key], b[key])) < 0
}

// Each view copies what is open. Beyond this width a view waits for enough new bytes, so that time stays linear.
const FREE_WIDTH = 10_000
const WIDTH_PER_BYTE = 100

class PartialFramer<A> implements Framer<Progress<A>> {
  readonly items: ItemReader<unknown>
  private readonly document: GrowingDocument
  private result: Validation<Progress<A>> | undefined
  private shown: unknown
  private shownSize = 0
  private hasFailed = false

  constructor(codec: CodecLike<A>, options: ReadOptions) {
    this.items = itemReader(
      codecOf(liveRoot(remembering(descriptionOf(codec)), () => this.document)),
      options,
    )
    this.document = new GrowingDocument(this.items.job)
  }

  get isOver(): boolean {
    return this.hasFailed && !this.result
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    const { document, items } = this
    if (document.size + bytes.length > items.maxBytes)
      throw PlacedFault.tooLarge('the document', items.maxBytes, { line: 1, column: 1 })
    const fault = document.add(bytes, isLast)
    if (!fault && !isLast && (document.value === undefined || !this.isDue())) return
    this.shownSize = document.size
    const result = items.decode(fault ?? document.parsed, () => document.origin())
    if (result._tag === 'Left') {
      this.hasFailed = true
      this.result = result
    } else if (isLast || (result.right !== undefined && !isSameView(result.right, this.shown))) {
      this.shown = result.right
      this.result = right({ complete: isLast, value: result.right } as Progress<A>)
    }
  }

  private isDue(): boolean {
    return this.document.openWidth <= FREE_WIDTH + WIDTH_PER_BYTE * (this.document.size - this.shownSize)
  }

  next(): Validation<Progress<A>> | undefined {
    const { result } = this
    this.result = undefined
    return result
  }
}

/**
 * Reads one document as it arrives, as from a language model, with or without a Markdown fence. After each chunk that
 * adds to it comes the value so far, and last the whole value or a Left. A value that was handed out never changes.
 *
 * @example
 * const titles = []
 * for await (const result of decodePartial(c.struct({ title: c.string }), ['{"title": "Ti', 'des"', '}']))
 *   if (c.isRight(result)) titles.push(result.right.value.title)
 * titles // => ['Ti', 'Tides', 'Tides']
 */
export const decodePartial = <A>(
  codec: CodecLike<A>,
  source: TextSource,
  options: ReadOptions = {},
): AsyncIterableIterator<Validation<Progress<A>>> => {
  const framer = new PartialFramer(codec, options)
  return resultsOf(source, framer, framer.items)
}

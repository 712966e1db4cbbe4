import {
  type Codec,
  type CodecLike,
  configure,
  type Definition,
  defineCodec,
  descriptionOf,
  type Path,
} from '@unmarshal/core'
import type { Validation } from 'io-ts'
import { decodeLocated, type Origin, reportFault } from '../located.ts'
import { checkOptions, type Limits, MAX_ITEM_BYTES, type ReadOptions } from '../options.ts'
import { type Reader, readerOf } from '../reader.ts'
import { Fault } from '../syntax/faults.ts'
import type { PlacedFault } from './placed-fault.ts'

const decoding = <A>(decode: Definition<A>['decode']): Codec<A> =>
  defineCodec<A>({ name: 'item', decode, encode: (value) => value })

/** Decodes the items of one stream, each to its own result. */
export class ItemDecoder<A> {
  readonly reader: Reader
  readonly options: ReadOptions
  readonly limits: Limits
  readonly maxBytes: number
  private readonly runner: Codec<A>
  // What `runner` works on. Keeping it here spares each item a closure.
  private path: Path = []
  private value: unknown
  private index = 0
  private originOf: (index: number) => Origin = () => ({ source: '' })

  constructor(codec: CodecLike<A>, options: ReadOptions) {
    checkOptions(options)
    const settings = configure()
    const {
      maxDepth = settings.maxDepth,
      maxDigits = settings.maxDigits,
      maxBytes = MAX_ITEM_BYTES,
    } = options
    const item = descriptionOf(codec)
    this.reader = readerOf(item)
    this.options = options
    this.limits = { maxDepth, maxDigits, jit: settings.jit }
    this.maxBytes = maxBytes

    // It goes down the item's path key by key, so that issues have all of it.
    this.runner = decoding((_, run) => {
      const { path, value, index, originOf } = this
      run.maxDepth = maxDepth
      if (run.path.length < path.length) return run.decode(self, undefined, path[run.path.length]) as A
      return (
        value instanceof Fault
          ? reportFault(run, value, originOf(index))
          : decodeLocated(run, item, value, index, originOf)
      ) as A
    })
    const self = descriptionOf(this.runner)
  }

  /** Decodes a wire value, or reports the fault that stands in its place. */
  wire(path: Path, value: unknown, index: number, originOf: (index: number) => Origin): Validation<A> {
    this.path = path
    this.value = value
    this.index = index
    this.originOf = originOf
    return this.runner.decode(undefined)
  }

  /** Reads and decodes the text of an item. */
  text(path: Path, origin: Origin): Validation<A> {
    return this.wire(path, this.reader.read(origin.source, this.options, this.limits), 0, () => origin)
  }

  /** The Left for a fault that knows its own path and position. */
  fault({ code, message, value, path, position, excerpt }: PlacedFault): Validation<A> {
    const details = { path, ...position, ...(excerpt && { excerpt }) }
    return decoding<A>((_, run) => run.report(code, message, value, details)).decode(undefined)
  }
}

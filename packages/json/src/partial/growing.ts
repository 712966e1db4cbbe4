import { type Fault, type Origin, originOf, type Parsed, type ReadJob } from '@unmarshal/core/format'
import { Held } from '../bytes.ts'
import type { ReadOptions } from '../options.ts'
import { Builder } from '../syntax/builder.ts'
import { ByteLexer } from '../syntax/byte-lexer.ts'
import { locate } from '../syntax/locate.ts'
import { syntaxOf } from '../syntax/scanner.ts'
import { type Slice, sliceOf, type Text, Walker } from '../syntax/walk.ts'
import { unfenced } from './fence.ts'

/** Stands in the wire value for a string whose end has not come yet. */
export class OpenString {
  text = ''
}

/** One document as it arrives. Its wire value grows in place, and what has closed in it never changes again. */
export class GrowingDocument {
  isEnded = false
  private readonly bytes = new Held()
  private readonly lexer: ByteLexer
  private readonly builder: Builder
  private readonly walker: Walker
  private readonly slice: Slice = (start, end) => sliceOf(this.bytes.all)(start, end)
  /** Where the value starts, behind any fence. */
  private valueStart = 0
  /** The last string that was open: where it starts, how far it has been unescaped, and half a character that waits. */
  private string = { value: new OpenString(), start: -1, end: 0, half: '' }

  constructor(job: ReadJob<ReadOptions>) {
    this.lexer = new ByteLexer(!!job.options.relaxed)
    this.builder = new Builder(job, this.slice, true)
    const lexer = unfenced(
      this.lexer,
      () => this.value !== undefined && !this.isOpen(this.value),
      () => {
        this.valueStart = this.lexer.start
      },
    )
    this.walker = new Walker(lexer, syntaxOf(job), this.slice, this.builder)
  }

  get size(): number {
    return this.bytes.length
  }

  /** The wire value so far; `undefined` before it starts. */
  get value(): unknown {
    return this.builder.root
  }

  get parsed(): Parsed<Text> {
    const { value, valueStart } = this
    return {
      value,
      locate: (findings) =>
        locate(findings, this.bytes.all.subarray(valueStart)).map(({ offset }) => ({
          offset: valueStart + offset,
        })),
    }
  }

  origin(): Origin {
    return originOf(this.bytes.all)
  }

  /** Reads more of it, and gives its fault if that shows one. */
  add(bytes: Uint8Array, isLast: boolean): Fault | undefined {
    this.isEnded = isLast
    this.bytes.add(bytes)
    this.lexer.feed(bytes, isLast)
    const fault = this.walker.run()
    if (!fault) this.growString()
    return fault
  }

  isOpen(value: unknown): boolean {
    return value instanceof OpenString || (typeof value === 'object' && this.builder.open.has(value))
  }

  /** What it costs to copy the open containers, counted in items of a list. An object's key costs many times that. */
  get openWidth(): number {
    let width = 0
    for (const { value, keys } of this.builder.open.values())
      width += Array.isArray(value) ? value.length : 32 * keys.length
    return width
  }

  /** The keys of an open object, in the order in which they came. */
  keysOf(object: unknown): readonly string[] {
    return this.builder.open.get(object)?.keys ?? []
  }

  private growString(): void {
    const { lexer, walker, builder } = this
    const end = lexer.stringOffset
    if (end === undefined || !walker.isAtValue || !builder.shapeAt(walker.path)) return
    if (this.string.start !== lexer.start) {
      this.string = { value: new OpenString(), start: lexer.start, end: lexer.start + 1, half: '' }
      builder.set(walker.path, this.string.value)
    }
    const { string } = this
    const more: string = string.half + JSON.parse(`"${this.slice(string.end, end)}"`)
    string.half = /[\ud800-\udbff]/.test(more.slice(-1)) ? more.slice(-1) : ''
    string.value.text += string.half ? more.slice(0, -1) : more
    string.end = end
  }
}

import { once } from '@unmarshal/core/extend'
import { binary } from './binary.generated.ts'
import { LIST, MAX_POWER, MEMORY_SIZE, POWERS } from './layout.ts'
import { Tape } from './tape.ts'

/** What kernel/index.ts exports. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number }
  begin(
    outer: number,
    maxDepth: number,
    maxDigits: number,
    layout: number,
    isLarge: boolean,
    wantsPlaces: boolean,
  ): void
  readPart(length: number, list: number): number
  readRest(length: number, list: number): number
  readItems(length: number, list: number, items: number): number
  shortenString(length: number, list: number): number
  forgetKeys(start: number, end: number): void
  mayRepeatKey(list: number, stop: number): number
  countLines(start: number, end: number): number
  countUnits(start: number, end: number): number
  toUtf8(start: number, end: number, target: number): number
  toUtf16(start: number, end: number, target: number): number
}

/** What is used of Node's `Buffer`, where there is one: it copies between strings and memory without converting. */
interface RawText {
  ucs2Write(text: string, offset: number, length: number): number
  ucs2Slice(start: number, end: number): string
  latin1Slice(start: number, end: number): string
}

/** The kernel, with its memory of a fixed size. No user code runs while it holds a result, so one serves all codecs. */
export interface KernelInstance {
  readonly kernel: Exports
  readonly bytes: Uint8Array
  readonly words: Int32Array
  readonly tape: Tape
  /** The plan that is in its memory. */
  plan: Uint8Array | undefined
  /** Writes a text as UTF-8, with U+FFFD for a lone surrogate, and gives the address after it. */
  writeText(text: string, address: number): number
  /** Reads valid UTF-8, and overwrites the bytes after it. */
  readText(start: number, end: number): string
}

const PAGE = 65_536

/** The first 64 bits of a power of five, which are also those of that power of ten. */
const leadingBits = (power: number): bigint => {
  const scaled = power < 0 ? 2n ** 512n / 5n ** BigInt(-power) : 2n ** 64n * 5n ** BigInt(power)
  return scaled >> BigInt(scaled.toString(2).length - 64)
}

/** kernel/build.mjs writes a byte as the character `40 + byte % 84`. Before that, `|`, `}` or `~` adds 84, 168 or 252. */
const byteOf = (characters: string): number =>
  84 * ('|}~'.indexOf(characters[0]) + 1) + characters.charCodeAt(characters.length - 1) - 40

const rawTextOf = (memory: ArrayBuffer): RawText | undefined => {
  const raw = (globalThis as { Buffer?: { from(memory: ArrayBuffer): Partial<RawText> } }).Buffer?.from(
    memory,
  )
  // A stand-in for `Buffer` in a browser's bundle lacks these.
  return raw?.ucs2Write && raw.ucs2Slice && raw.latin1Slice ? (raw as RawText) : undefined
}

const start = (): KernelInstance => {
  const code = Uint8Array.from(binary.match(/[|}~]?./g) as string[], byteOf)
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Exports
  kernel.memory.grow(Math.ceil(MEMORY_SIZE / PAGE))
  const { buffer } = kernel.memory
  const [bytes, words] = [new Uint8Array(buffer), new Int32Array(buffer)]
  const powers = new BigUint64Array(buffer, POWERS)
  for (let power = -MAX_POWER; power <= MAX_POWER; power++) powers[power + MAX_POWER] = leadingBits(power)

  const raw = rawTextOf(buffer)
  // These are made only without `raw`, as jest's jsdom environment has that and not them.
  const encoder = once(() => new TextEncoder())
  const decoder = once(() => new TextDecoder('utf-8', { ignoreBOM: true }))
  // Without `raw`, this reads any UTF-8.
  const readBytes = (from: number, to: number): string =>
    raw ? raw.latin1Slice(from, to) : decoder().decode(bytes.subarray(from, to))
  return {
    kernel,
    bytes,
    words,
    tape: new Tape(words, readBytes),
    plan: undefined,
    writeText: (text, address) =>
      raw
        ? kernel.toUtf8(LIST, LIST + raw.ucs2Write(text, LIST, 2 * text.length), address)
        : address + encoder().encodeInto(text, bytes.subarray(address)).written,
    readText(from, to) {
      const wideEnd = raw && kernel.toUtf16(from, to, LIST)
      return wideEnd ? raw.ucs2Slice(LIST, wideEnd) : readBytes(from, to)
    },
  }
}

let instance: KernelInstance | undefined
let isUnavailable = false

/** Gives `undefined` where WebAssembly or its SIMD is missing or forbidden. */
export const sharedKernel = (): KernelInstance | undefined => {
  try {
    if (!isUnavailable) instance ??= start()
  } catch {
    isUnavailable = true
  }
  return instance
}

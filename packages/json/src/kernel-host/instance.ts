import { binary } from './binary.generated.ts'
import { LIST, MEMORY_SIZE } from './layout.ts'

/** What kernel/index.ts exports. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number }
  begin(list: number, maxDepth: number, maxDigits: number, layout: number, isLarge: boolean): void
  readPart(length: number, list: number): number
  readRest(length: number, list: number): number
  readItems(length: number, list: number, items: number): number
  shortenString(length: number, list: number): number
  countLines(length: number): number
  toUtf8(start: number, end: number, target: number): number
  toUtf16(start: number, end: number, target: number): number
}

/** What is used of Node's `Buffer`, where there is one: it copies between strings and memory without converting. */
interface RawText {
  write(text: string, offset: number, encoding: 'utf16le'): number
  toString(encoding: 'latin1' | 'utf16le', start: number, end: number): string
}

/** The kernel, with its memory of a fixed size. No user code runs while it holds a result, so one serves all codecs. */
export interface KernelInstance {
  readonly kernel: Exports
  readonly bytes: Uint8Array
  readonly words: Int32Array
  /** The plan that is in its memory. */
  plan?: Uint8Array
  /** Writes a text as UTF-8, with U+FFFD for a lone surrogate, and gives the address after it. */
  writeText(text: string, address: number): number
  /** Reads valid UTF-8, and overwrites the bytes after it. */
  readText(start: number, end: number): string
}

const PAGE = 65_536

const start = (): KernelInstance => {
  const code = Uint8Array.from(binary.match(/../g) as string[], (pair) => Number.parseInt(pair, 16))
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Exports
  kernel.memory.grow(Math.ceil(MEMORY_SIZE / PAGE))
  const { buffer } = kernel.memory
  const bytes = new Uint8Array(buffer)
  const raw = (globalThis as { Buffer?: { from(memory: ArrayBuffer): RawText } }).Buffer?.from(buffer)
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()]
  return {
    kernel,
    bytes,
    words: new Int32Array(buffer),
    writeText: (text, address) =>
      raw
        ? kernel.toUtf8(LIST, LIST + raw.write(text, LIST, 'utf16le'), address)
        : address + encoder.encodeInto(text, bytes.subarray(address)).written,
    readText(from, to) {
      if (!raw) return decoder.decode(bytes.subarray(from, to))
      const wideEnd = kernel.toUtf16(from, to, LIST)
      return wideEnd ? raw.toString('utf16le', LIST, wideEnd) : raw.toString('latin1', from, to)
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

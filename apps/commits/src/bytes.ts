import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'

export type Bytes = AsyncIterable<Buffer>

const MAX_HEAD = 2 ** 20

/** Reads until the start says enough, and gives that start and the stream with nothing taken from it. */
export const peek = async (source: Bytes, isEnough: (head: Buffer) => boolean): Promise<[Buffer, Bytes]> => {
  const iterator = source[Symbol.asyncIterator]()
  let head = Buffer.alloc(0)
  while (head.length < MAX_HEAD && !isEnough(head)) {
    const { done, value } = await iterator.next()
    if (done) break
    head = Buffer.concat([head, value])
  }
  async function* whole(): Bytes {
    try {
      yield head
      yield* { [Symbol.asyncIterator]: () => iterator }
    } finally {
      await iterator.return?.()
    }
  }
  return [head, whole()]
}

async function* counted(source: Bytes, onBytes: (count: number) => void): Bytes {
  for await (const chunk of source) {
    onBytes(chunk.length)
    yield chunk
  }
}

/** The bytes of a file, or with `-` of standard input, unpacked if they are gzip. */
export const open = async (file: string, onBytes: (count: number) => void): Promise<Bytes> => {
  const [magic, raw] = await peek(
    counted(file === '-' ? process.stdin : createReadStream(file), onBytes),
    (head) => head.length >= 2,
  )
  // An error of the source reaches the reader through the stream that `pipeline` destroys.
  return magic[0] === 0x1f && magic[1] === 0x8b
    ? pipeline(raw, createGunzip({ chunkSize: 65_536 }), () => {})
    : raw
}

const TAIL = 4096

/** A source whose end can be asked for after its reader has given up. It stays open until `close`. */
export const withTail = (source: Bytes): Bytes & { tail(): Promise<string>; close(): Promise<unknown> } => {
  const iterator = source[Symbol.asyncIterator]()
  let last = Buffer.alloc(0)
  const next = async (): Promise<IteratorResult<Buffer>> => {
    const step = await iterator.next()
    if (!step.done) last = Buffer.concat([last, step.value.subarray(-TAIL)]).subarray(-TAIL)
    return step
  }
  return {
    [Symbol.asyncIterator]: () => ({ next }),
    async tail() {
      for (let read = 0; read < TAIL; ) {
        const { done, value } = await next()
        if (done) return last.toString()
        read += value.length
      }
      return ''
    },
    close: async () => iterator.return?.(),
  }
}

/** Whether standard input has data within a second. A pipe that stays silent must not hold the sample up. */
export const hasPipedInput = async (): Promise<boolean> => {
  const { stdin } = process
  if (!stdin.isTTY) await once(stdin, 'readable', { signal: AbortSignal.timeout(1000) }).catch(() => {})
  if (!stdin.readableLength) stdin.destroy()
  return stdin.readableLength > 0
}

import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import * as c from '@unmarshal/core'
import { decodeLines, decodeStream, json } from '@unmarshal/json'
import type { Validation } from 'io-ts'
import { Commit, GitHubError } from './commit.ts'

type Bytes = AsyncIterable<Buffer>

const MAX_HEAD = 2 ** 20

/** Reads until the start says enough, and gives that start and the stream with nothing taken from it. */
const peek = async (source: Bytes, isEnough: (head: Buffer) => boolean): Promise<[Buffer, Bytes]> => {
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

/** Enough of the text to see its punctuation, in any of the encodings, from the first character that counts. */
const outline = (head: Buffer): string =>
  head
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^[\s\xef\xbb\xbf\xfe\xff]+/, '')

const describeGitHubError = (body: unknown): string | undefined => {
  const error = GitHubError.decode(body)
  if (c.isLeft(error)) return undefined
  const { message, status } = error.right
  return `this is an error response from GitHub, not a list of commits: ${JSON.stringify(message.slice(0, 300))}${status ? ` (status ${status})` : ''}`
}

/** The commits of a file, or with `-` of standard input. What keeps them from being read at all is thrown. */
export async function* readCommits(
  file: string,
  onBytes: (count: number) => void,
): AsyncGenerator<Validation<Commit>> {
  const [magic, raw] = await peek(
    counted(file === '-' ? process.stdin : createReadStream(file), onBytes),
    (head) => head.length >= 2,
  )
  // An error of the source reaches the loop below through the stream that `pipeline` destroys.
  const plain =
    magic[0] === 0x1f && magic[1] === 0x8b
      ? pipeline(raw, createGunzip({ chunkSize: 65_536 }), () => {})
      : raw
  const [head, bytes] = await peek(plain, (start) => /^[^{]|\n/.test(outline(start)))

  const [firstLine] = outline(head).split('\n', 1)
  // An object that is spread over several lines is no JSON Lines.
  const isLines = /^\{\s*\S/.test(firstLine)
  if (isLines) {
    const first = json(c.unknown).decode(Buffer.from(firstLine, 'latin1'))
    const refusal = c.isRight(first) && describeGitHubError(first.right)
    if (refusal) throw new Error(refusal)
  }

  for await (const result of isLines
    ? decodeLines(Commit, bytes)
    : decodeStream(Commit, bytes, { concatenated: true })) {
    const problem =
      c.isLeft(result) && !c.issues(result.left)[0].path.length && describeGitHubError(result.left[0].value)
    if (problem) throw new Error(problem)
    yield result
  }
}

/** Whether standard input has data within a second. A pipe that stays silent must not hold the sample up. */
export const hasPipedInput = async (): Promise<boolean> => {
  const { stdin } = process
  if (!stdin.isTTY) await once(stdin, 'readable', { signal: AbortSignal.timeout(1000) }).catch(() => {})
  if (!stdin.readableLength) stdin.destroy()
  return stdin.readableLength > 0
}

import * as c from '@unmarshal/core'
import { decodeLines, decodeStream, decodeValues, json } from '@unmarshal/json'
import type { Errors, Validation } from 'io-ts'
import { open, peek, withTail } from './bytes.ts'
import { type Commit, GitHubError } from './commit.ts'
import { describeError, errorAtEndOf, type Found, responseCodec } from './responses.ts'

/** Enough of the text to see its punctuation, in any of the encodings, from the first character that counts. */
const outline = (head: Buffer): string =>
  head
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^[\s\xef\xbb\xbf\xfe\xff]+/, '')

/** JSON Lines are told from other objects in a row, as only there the rest can be read after bad syntax. */
const isLines = (start: string): boolean => {
  const [first, second = ''] = start.split('\n', 2)
  return (
    c.isRight(json(c.unknown).decode(first)) ||
    (/^\{\s*\S/.test(first) && second.startsWith('{') && !/\}\s*\{"/.test(first))
  )
}

function* commitsIn(found: Found): Generator<Validation<Commit>> {
  if (Array.isArray(found)) for (const item of found) yield* commitsIn(item)
  else if (typeof found.sha === 'string') yield c.right(found as Commit)
  else throw new Error(describeError(found as GitHubError))
}

/** The commits of a file, or with `-` of standard input. What keeps them from being read at all is thrown. */
export async function* readCommits(
  file: string,
  onBytes: (count: number) => void,
): AsyncGenerator<Validation<Commit>> {
  const [head, all] = await peek(await open(file, onBytes), (start) => /^[^{]|\n/.test(outline(start)))
  const bytes = withTail(all)
  const bad: Errors[] = []
  const Response = responseCodec((errors) => bad.push(errors))
  const start = outline(head)
  const results = start.startsWith('{')
    ? (isLines(start) ? decodeLines : decodeValues)(Response, bytes)
    : decodeStream(Response, bytes, { concatenated: true })

  try {
    for await (const result of results) {
      yield* bad.splice(0).map((errors) => c.left(errors))
      if (c.isRight(result)) yield* commitsIn(result.right)
      else {
        const [{ code, path }] = c.issues(result.left)
        const misfit = GitHubError.decode(path.length ? undefined : result.left[0].value)
        if (c.isRight(misfit)) throw new Error(describeError(misfit.right))
        const error =
          code === 'syntax' && start.startsWith('[') ? errorAtEndOf(await bytes.tail()) : undefined
        if (error) throw new Error(describeError(error))
        yield result
      }
    }
  } finally {
    await bytes.close()
  }
}

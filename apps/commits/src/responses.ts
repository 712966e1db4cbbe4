import * as c from '@unmarshal/core'
import { defineCodec, descriptionOf, refuseToEncode } from '@unmarshal/core/extend'
import { json } from '@unmarshal/json'
import { unwrap } from '@unmarshal/path'
import type { Errors } from 'io-ts'
import { Commit, GitHubError } from './commit.ts'

export type Found = Commit | GitHubError | Found[]

/**
 * Reads whatever holds commits: one commit, a page of them, or a comparison or a search around those. Its keys choose
 * the codec, so that a broken commit gets its own issues and not those of a union. `onBad` gets each one in a page.
 */
export const responseCodec = (onBad: (errors: Errors) => void): c.Codec<Found, never> => {
  const Page = c.validItems(
    c.lazy(() => Any),
    { onDrop: onBad },
  )
  const [page, comparison, search, error, commit] = [
    Page,
    unwrap('commits', Page),
    unwrap('items', Page),
    GitHubError,
    Commit,
  ].map(descriptionOf)
  const Any: c.Codec<Found, never> = defineCodec<Found, never>({
    name: 'Response',
    decode(input, run) {
      const { sha, commits, items, message } = Object(input)
      if (Array.isArray(input)) return run.decode(page, input) as Found
      const other = commits ? comparison : items ? search : message ? error : commit
      return run.decode(sha ? commit : other, input) as Found
    },
    encode: () => refuseToEncode('responses are only read'),
    reads: () => ({ at: [page, comparison, search, error, commit].map((reader) => [[], reader]) }),
  })
  return Any
}

export const describeError = ({ message, status }: GitHubError): string =>
  `this is an error response from GitHub, not a list of commits: ${JSON.stringify(message.slice(0, 300))}${status ? ` (status ${status})` : ''}`

/** `gh api --paginate` joins the pages' arrays, so the error that it prints for a later page lands inside an open one. */
export const errorAtEndOf = (tail: string): GitHubError | undefined => {
  const start = [...tail.matchAll(/(?<=[}\],[])\s*\{\s*"message"\s*:/g)].at(-1)?.index
  const result =
    start === undefined
      ? undefined
      : json(GitHubError).decode(tail.slice(start).replace(/\}[\s\]]*(gh: .*\s*)?$/, '}'))
  return result && c.isRight(result) ? result.right : undefined
}

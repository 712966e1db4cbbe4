import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { at } from '@unmarshal/path'

/** GitHub may add reasons at any time, so an unknown one is kept, not refused. */
const Reason = enumOf(
  [
    'valid',
    'unsigned',
    'invalid',
    'expired_key',
    'not_signing_key',
    'unknown_key',
    'malformed_signature',
    'unknown_signature_type',
    'no_user',
    'unverified_email',
    'bad_email',
    'gpgverify_error',
    'gpgverify_unavailable',
  ],
  { keepUnknown: true },
)

/** GitHub may give `null` for a person, or leave out the name. */
const Name = c.withDefault(c.nullable(c.string), null)

export const Commit = c.struct({
  sha: c.string,
  author: at('commit.author.name', Name),
  committer: at('commit.committer.name', Name),
  message: at('commit.message', c.string),
  signature: at('commit.verification.reason', c.optional(c.nullable(Reason))),
})

export type Commit = c.TypeOf<typeof Commit>

/** What GitHub sends in place of the commits when a request fails. */
export const GitHubError = c.struct({
  message: c.string,
  status: c.optional(c.union([c.string, c.int])),
  sha: c.optional(c.null),
})

export type GitHubError = c.TypeOf<typeof GitHubError>

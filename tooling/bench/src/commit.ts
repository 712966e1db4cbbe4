import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { type Job, job } from './job.ts'

/** The main job. It reads no file, so that a Worker can import it. */
export const commit: Job = job(
  c.struct({
    sha: c.string,
    author: at('commit.author.name', c.string),
    committer: at('commit.committer.name', c.string),
    message: at('commit.message', c.string),
  }),
  (b) =>
    b.object({
      sha: b.string,
      commit: b.object({
        author: b.object({ name: b.string }),
        committer: b.object({ name: b.string }),
        message: b.string,
      }),
    }),
  ({ sha, commit }) => ({
    sha,
    author: commit.author.name,
    committer: commit.committer.name,
    message: commit.message,
  }),
)

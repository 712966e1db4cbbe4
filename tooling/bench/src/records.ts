import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { commit } from './commit.ts'
import { type Job, job } from './job.ts'
import { optionalData, type Wire, webhooks } from './payloads.ts'

const event = job(
  c.struct({
    id: c.string,
    type: c.string,
    actor: at('actor.login', c.string),
    repo: at('repo.name', c.string),
  }),
  (b) =>
    b.object({
      id: b.string,
      type: b.string,
      actor: b.object({ login: b.string }),
      repo: b.object({ name: b.string }),
    }),
  ({ id, type, actor, repo }) => ({ id, type, actor: actor.login, repo: repo.name }),
)

export const webhook: Job = job(
  c.struct({
    sender: at('sender.login', c.string),
    id: at('repository.id', c.number),
    repository: at('repository.full_name', c.string),
    isPrivate: at('repository.private', c.boolean),
  }),
  (b) =>
    b.object({
      sender: b.object({ login: b.string }),
      repository: b.object({ id: b.number, full_name: b.string, private: b.boolean }),
    }),
  ({ sender, repository }) => ({
    sender: sender.login,
    id: repository.id,
    repository: repository.full_name,
    isPrivate: repository.private,
  }),
)

export const commits: Wire[] | undefined = optionalData('github-commits.json')
export const events: Wire[] | undefined = optionalData('github-events.json')

/** The real lists that are at hand, each with the job for one of its records. */
export const LISTS: [name: string, task: Job, records: Wire[]][] = (
  [
    ['commits', commit, commits],
    ['events', event, events],
    ['webhooks', webhook, webhooks.filter((_, index) => index % 7 === 0)],
  ] as [string, Job, Wire[]][]
).filter(([, , records]) => records)

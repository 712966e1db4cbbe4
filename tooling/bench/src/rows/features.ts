import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { at } from '@unmarshal/path'
import { min, nonEmpty } from '@unmarshal/refine'
import { type Job, job, listOf, raceText } from '../job.ts'
import { issueHooks, optionalData, type Wire } from '../payloads.ts'
import type { Builder } from '../peers/peer.ts'
import { events, webhook } from '../records.ts'
import type { Row } from '../row.ts'

/** A job on a delivery's `issue`. */
const onIssue = (
  props: c.Props,
  fields: <S>(b: Builder<S>) => Record<string, S>,
  flatten: Job['flatten'],
): Job =>
  listOf(
    job(
      c.struct(props),
      (b) => b.object({ issue: b.object(fields(b)) }),
      ({ issue }) => flatten(issue),
    ),
  )

const ON_ISSUES: Record<string, Job> = {
  enums: onIssue(
    { state: at('issue.state', enumOf(['open', 'closed'])) },
    (b) => ({ state: b.oneOf('open', 'closed') }),
    ({ state }) => ({ state }),
  ),
  refinements: onIssue(
    {
      title: at('issue.title', c.pipe(c.string, nonEmpty())),
      number: at('issue.number', c.pipe(c.number, min(1))),
    },
    (b) => ({ title: b.nonEmpty, number: b.positive }),
    ({ title, number }) => ({ title, number }),
  ),
  dates: onIssue(
    { created: at('issue.created_at', c.dateTime) },
    (b) => ({ created_at: b.string }),
    (issue) => ({ created: new Date(issue.created_at) }),
  ),
  'optional fields': onIssue(
    { milestone: at('issue.milestone.title', c.optional(c.string)) },
    (b) => ({ 'milestone?': b.nullable(b.object({ title: b.string })) }),
    ({ milestone }) => (milestone ? { milestone: milestone.title } : {}),
  ),
  wildcards: onIssue(
    { labels: at('issue.labels[*].name', c.array(c.string)) },
    (b) => ({ labels: b.array(b.object({ name: b.string })) }),
    ({ labels }) => ({ labels: labels.map((label: Wire) => label.name) }),
  ),
}

const recordOf = ({ codec, spec, flatten }: Job): Job =>
  job(
    c.record(c.string, codec),
    (b) => b.record(spec(b)),
    (entries) => {
      const output: Wire = {}
      for (const key of Object.keys(entries)) output[key] = flatten(entries[key])
      return output
    },
  )

const isOthers = ({ sender }: { sender: string }): boolean => sender !== 'Codertocat'
const filtered = job(
  c.pipe(c.array(webhook.codec as c.Codec<{ sender: string }, unknown>), c.filter(isOthers)),
  listOf(webhook).spec,
  (items) => items.map(webhook.flatten).filter(isOthers),
)

const Thread: c.Codec<unknown> = c.lazy<unknown>(() =>
  c.struct({ sender: at('sender.login', c.string), replies: c.array(Thread) }),
)
const flattenThread = ({ sender, replies }: Wire): unknown => ({
  sender: sender.login,
  replies: replies.map(flattenThread),
})
const thread = job(
  Thread,
  (b) => b.recursive((self) => b.object({ sender: b.object({ login: b.string }), replies: b.array(self) })),
  flattenThread,
)
const threadAt = (index: number): Wire => ({
  ...issueHooks[index],
  replies: [2 * index + 1, 2 * index + 2].filter((child) => child < issueHooks.length).map(threadAt),
})

/** A union on `tag`, whose members each read one key of the object `inside`. */
const taggedOn = (
  tag: string,
  inside: string,
  members: [tags: [string, ...string[]], key: string][],
): Job => {
  const keys = new Map(members.flatMap(([tags, key]) => tags.map((value) => [value, key])))
  const structs = members.map(([tags, key]) =>
    c.struct({ kind: at([tag], c.literal(...tags)), detail: at([inside, key], c.string) }),
  )
  return listOf(
    job(
      c.taggedUnion('kind', structs),
      (b) =>
        b.tagged(
          tag,
          members.map(([tags, key]) =>
            b.object({ [tag]: b.oneOf(...tags), [inside]: b.object({ [key]: b.string }) }),
          ),
        ),
      (record) => ({ kind: record[tag], detail: record[inside][keys.get(record[tag]) as string] }),
    ),
  )
}

const withTagLast = (records: Wire[], tag: string): Wire[] =>
  records.map(({ [tag]: value, ...others }) => ({ ...others, [tag]: value }))

export async function* features(): AsyncGenerator<Row> {
  const row = (name: string, task: Job, value: Wire): Promise<Row> =>
    raceText('Bytes → real codecs', name, task, [JSON.stringify(value)])
  for (const [name, task] of Object.entries(ON_ISSUES)) yield row(name, task, issueHooks)
  yield row('filter', filtered, issueHooks)
  yield row(
    'records',
    recordOf(webhook),
    Object.fromEntries(issueHooks.map((body, index) => [`delivery-${index}`, body])),
  )
  yield row('recursion', thread, threadAt(0))

  const actions = [...new Set<string>(issueHooks.map((body) => body.action))]
  const unions: [string, string, Job, Wire[] | undefined][] = [
    [
      'webhooks',
      'action',
      taggedOn(
        'action',
        'issue',
        actions.map((action, index) => [[action], index % 2 ? 'title' : 'url']),
      ),
      issueHooks,
    ],
    [
      'events',
      'type',
      taggedOn('type', 'payload', [
        [['PushEvent'], 'head'],
        [['CreateEvent'], 'ref_type'],
        [['WatchEvent', 'IssuesEvent', 'IssueCommentEvent'], 'action'],
      ]),
      events?.filter((record) => !/Fork|Gollum/.test(record.type)),
    ],
  ]
  for (const [name, tag, task, records] of unions) {
    if (!records) continue
    yield row(`tagged union, ${name}, tag first`, task, records)
    yield row(`tagged union, ${name}, tag last`, task, withTagLast(records, tag))
  }

  const catalogue = optionalData('citm-catalog.json')
  if (!catalogue) return
  const prices = job(
    c.struct({ starts: at('performances[*].start', c.array(c.number)) }),
    (b) => b.object({ performances: b.array(b.object({ start: b.number })) }),
    ({ performances }) => ({ starts: performances.map((show: Wire) => show.start) }),
  )
  yield raceText('Bytes → real codecs', 'ticket catalogue: mostly numbers', prices, [
    JSON.stringify(catalogue, null, 4),
  ])
}

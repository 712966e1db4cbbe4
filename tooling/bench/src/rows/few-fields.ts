import { listOf, raceText } from '../job.ts'
import { STYLES, webhooks } from '../payloads.ts'
import { LISTS, webhook } from '../records.ts'
import type { Row } from '../row.ts'

export const FROM_BYTES = 'Bytes → a few fields'

export async function* fewFields(): AsyncGenerator<Row> {
  const lists = LISTS.map(([name, task, records]) => [name, listOf(task), records] as const)
  for (const [name, task, records] of lists)
    for (const [style, write] of Object.entries(STYLES))
      yield raceText(FROM_BYTES, `${name}, ${style}`, task, [write(records)])
  yield raceText(
    FROM_BYTES,
    `${webhooks.length} webhooks, one by one`,
    webhook,
    webhooks.map(STYLES.minified),
  )
  for (const [name, task, records] of lists)
    for (const style of ['minified', 'indented', 'Japanese', 'escaped'])
      yield raceText('String → a few fields', `${name}, ${style}`, task, [STYLES[style](records)], 'string')
}

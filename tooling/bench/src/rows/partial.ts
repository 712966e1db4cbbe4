import * as c from '@unmarshal/core'
import { decodePartial } from '@unmarshal/json'
import { parsePartialJson } from 'ai'
import { rightOf } from '../job.ts'
import { type Row, race } from '../row.ts'

const Answer = c.struct({
  steps: c.array(
    c.struct({ id: c.int, title: c.string, text: c.string, tags: c.array(c.string), done: c.boolean }),
  ),
})

const step = (id: number): c.TypeOf<typeof Answer>['steps'][number] => ({
  id,
  title: `Step ${id}`,
  text: 'Moor bow first, and leave slack in the lines for the tide. '.repeat(2),
  tags: ['harbour', 'tide'],
  done: id % 2 === 0,
})

/** Both give a value after each chunk, and the same last one. The peer checks nothing. */
export async function* partial(): AsyncGenerator<Row> {
  const text = JSON.stringify({ steps: Array.from({ length: 520 }, (_, id) => step(id)) })
  const chunks = text.match(/.{1,20}/g) as string[]
  const ours = async (): Promise<unknown> => {
    let value: unknown
    for await (const result of decodePartial(Answer, chunks)) value = rightOf(result).value
    return value
  }
  const theirs = async (): Promise<unknown> => {
    let [soFar, value]: [string, unknown] = ['', undefined]
    for await (const chunk of chunks) {
      soFar += chunk
      value = (await parsePartialJson(soFar)).value
    }
    return value
  }
  yield race(
    'A document as it arrives',
    '100 kB in chunks of 20 bytes',
    ours,
    { 'parsePartialJson of ai': theirs },
    3,
  )
}

import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { yaml } from '@unmarshal/yaml'
import { dump, load } from 'js-yaml'
import { rightOf } from '../job.ts'
import { type Wire, webhooks } from '../payloads.ts'
import { type Row, race } from '../row.ts'

const Deliveries = yaml(
  c.array(c.struct({ sender: at('sender.login', c.string), id: at('repository.id', c.number) })),
)

/** The peer checks nothing. */
export async function* yamlRows(): AsyncGenerator<Row> {
  const page = dump(webhooks, { noRefs: true })
  const whole = page.repeat(Math.ceil(5e6 / page.length))
  const text = whole.slice(0, whole.lastIndexOf('\n- ', 5e6) + 1)
  const loaded = (): Wire[] => load(text) as Wire[]
  const few = (): unknown =>
    loaded().map(({ sender, repository }) => ({ sender: sender.login, id: repository.id }))
  yield race(
    'YAML',
    'a few fields from 5 MB',
    () => rightOf(Deliveries.decode(text)),
    { 'load of js-yaml': few },
    7,
  )
  yield race(
    'YAML',
    'all of 5 MB',
    () => rightOf(yaml(c.unknown).decode(text)),
    { 'load of js-yaml': loaded },
    7,
  )
}

// A server that takes a cat as JSON or as YAML, by content type.
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { check, min, nonEmpty } from '@unmarshal/refine'
import { yaml } from '@unmarshal/yaml'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { adoptions } from './adoptions.ts'

export const Cat = c.struct({
  name: c.pipe(c.string, nonEmpty()),
  age: c.pipe(c.int, min(0)),
  weight: c.pipe(c.number, min(0)),
  canMeow: at(
    'can_meow',
    c.pipe(
      c.boolean,
      check((meows) => meows, 'a cat must meow'),
    ),
  ),
})

export const MAX_BYTES = 16 * 1024

const READERS = new Map([
  ['application/json', json(Cat)],
  ...['application/yaml', 'application/x-yaml', 'text/yaml'].map((type) => [type, yaml(Cat)] as const),
])

/** The codes that say that the text could not be read at all. */
const UNREADABLE = ['syntax', 'empty', 'encoding', 'compressed', 'too_deep', 'too_many_aliases']

export const app: Hono = new Hono().route('/adoptions', adoptions).post(
  '/cats',
  bodyLimit({
    maxSize: MAX_BYTES,
    onError: (context) => context.json({ error: `send at most ${MAX_BYTES} bytes` }, 413),
  }),
  async (context) => {
    const [type] = (context.req.header('content-type') ?? '').split(';')
    const reader = READERS.get(type.trim().toLowerCase())
    if (!reader) return context.json({ error: `send one of ${[...READERS.keys()].join(', ')}` }, 415)
    const result = reader.decode(await context.req.arrayBuffer())
    if (c.isRight(result)) return context.json(Cat.encode(result.right), 201)
    const issues = c.issues(result.left)
    return context.json({ issues }, UNREADABLE.includes(issues[0].code) ? 400 : 422)
  },
)

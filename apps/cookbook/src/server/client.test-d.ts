import { sValidator } from '@hono/standard-validator'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf, test } from 'vitest'
import { Adoption } from './adoptions.ts'

test("Hono's client does not demand a key that has a default, and the handler has it", () => {
  const app = new Hono().post('/adopt', sValidator('json', Adoption), (context) => {
    expectTypeOf(context.req.valid('json').home.garden).toEqualTypeOf<boolean>()
    return context.text('ok')
  })
  const { $post } = hc<typeof app>('/').adopt
  $post({ json: { cats: [], home: { rooms: 1 } } })
  // @ts-expect-error a key without a default is missing
  $post({ json: { cats: [], home: { garden: true } } })
})

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { sValidator } from '@hono/standard-validator'
import { initTRPC } from '@trpc/server'
import * as c from '@unmarshal/core'
import { uint64 } from '@unmarshal/refine'
import { Hono } from 'hono'
import { afterAll, expect, test } from 'vitest'
import { Cat, MAX_BYTES } from './app.ts'

const server = spawn(
  process.execPath,
  [fileURLToPath(new URL('../../dist/server/main.js', import.meta.url))],
  { env: { ...process.env, PORT: '0' } },
)
afterAll(() => server.kill())
const [url] = /http:\S+/.exec(await once(server.stdout, 'data'))

const cat = { name: 'Miso', age: 3, weight: 4.2, can_meow: true }
const request = (type, body) => ({
  method: 'POST',
  headers: { 'content-type': type, connection: 'close' },
  body,
  duplex: 'half',
})
const post = async (type, body) => {
  const response = await fetch(url, request(type, body))
  return [response.status, await response.json()]
}

test('takes a cat as JSON or YAML', async () => {
  expect(await post('Application/JSON; charset=utf-8', JSON.stringify(cat).padEnd(MAX_BYTES))).toEqual([
    201,
    cat,
  ])
  expect(await post('application/yaml', 'name: Miso\nage: 3\nweight: 4.2\ncan_meow: true')).toEqual([
    201,
    cat,
  ])
})

test('answers each fault with its status', async () => {
  const tooLong = ' '.repeat(MAX_BYTES + 1)
  const faults = [
    ['application/json', '{'],
    ['text/yaml', 'a: ['],
    ['application/json', ''],
    ['application/json', tooLong],
    ['application/json', new Blob([tooLong]).stream()],
    ['text/plain', '{}'],
  ]
  const statuses = []
  for (const [type, body] of faults) statuses.push((await post(type, body))[0])
  expect(statuses).toEqual([400, 400, 400, 413, 413, 415])
  expect(await post('application/yaml', 'name: ""\nage: 3\nweight: 4\ncan_meow: false')).toMatchObject([
    422,
    {
      issues: [
        { path: ['name'], line: 1 },
        { path: ['can_meow'], line: 4 },
      ],
    },
  ])
})

test('the same codec is a validator for Hono', async () => {
  const app = new Hono().post('/', sValidator('json', Cat), (context) =>
    context.json(context.req.valid('json').canMeow),
  )
  const send = (body) => app.request('/', request('application/json', JSON.stringify(body)))
  expect(await (await send(cat)).json()).toBe(true)
  const refused = await send({ ...cat, name: '' })
  expect([refused.status, (await refused.json()).error]).toMatchObject([400, [{ path: ['name'] }]])
})

test('and for tRPC', async () => {
  const trpc = initTRPC.create()
  const caller = trpc
    .router({ adopt: trpc.procedure.input(Cat).mutation(({ input }) => input.canMeow) })
    .createCaller({})
  expect(await caller.adopt(cat)).toBe(true)
  await expect(caller.adopt({ ...cat, can_meow: false })).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issues: [{ path: ['can_meow'] }] },
  })
})

test("Hono's validator can send an issue whose params hold a bigint", async () => {
  const app = new Hono().post('/', sValidator('json', c.pipe(c.int, uint64())), (context) =>
    context.text('ok'),
  )
  const refused = await app.request('/', request('application/json', '-1'))
  expect([refused.status, (await refused.json()).error]).toMatchObject([400, [{ code: 'uint64' }]])
})

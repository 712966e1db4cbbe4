import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { sValidator } from '@hono/standard-validator'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { initTRPC } from '@trpc/server'
import * as c from '@unmarshal/core'
import { friendly } from '@unmarshal/form'
import { Hono } from 'hono'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { Adoption } from './adoptions.ts'
import { app } from './app.ts'

const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 })
afterAll(() => server.close())
await once(server, 'listening')

const post = async (query, body, headers) => {
  const url = `http://127.0.0.1:${server.address().port}/adoptions${query}`
  const response = await fetch(url, { method: 'POST', body, headers: { connection: 'close', ...headers } })
  return [response.status, await response.json()]
}
const JSON_TYPE = { 'content-type': 'application/json' }

const multipart = (query) => {
  const data = new FormData()
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value)
  return data
}

const eachWay = (value, query) =>
  Promise.all([
    post('', JSON.stringify(value), JSON_TYPE),
    post(`?${query}`),
    post('', new URLSearchParams(query)),
    post('', multipart(query)),
  ])

const GOOD = { cats: ['Miso', 'Tofu'], home: { rooms: 2, garden: true } }
const BAD = { cats: ['Miso', 'Rex'], home: { rooms: 0 } }
const ABSENT = 'that cat is not at the shelter'

test('JSON, a query string, a posted form and a multipart body give one value', async () => {
  const answers = await eachWay(GOOD, 'cats=Miso&cats=Tofu&home[rooms]=2&home.garden=on')
  expect(answers).toEqual(Array(4).fill([201, GOOD]))
})

test('and the same issues, those of the asynchronous check too', async () => {
  const errors = { 'home.rooms': ['expected at least 1, got 0'], 'cats.1': [ABSENT] }
  expect(await eachWay(BAD, 'cats[]=Miso&cats[]=Rex&home.rooms=0')).toEqual(Array(4).fill([422, { errors }]))
})

test('an upload arrives whole, and a broken one is an issue', async () => {
  const data = multipart('cats=Miso&home.rooms=1')
  data.append('photo', new Blob([new Uint8Array(5000)]), 'miso.png')
  expect(await post('', data)).toMatchObject([201, { cats: ['Miso'], photoBytes: 5000 }])
  expect((await post('', '--x', { 'content-type': 'multipart/form-data; boundary=x' }))[0]).toBe(422)
})

test("Hono's validator waits for the check", async () => {
  const checked = new Hono().post('/', sValidator('json', Adoption), (context) =>
    context.json(context.req.valid('json')),
  )
  const send = async (value) =>
    (await checked.request('/', { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(value) })).json()
  expect(await send(GOOD)).toEqual(GOOD)
  expect((await send(BAD)).error).toMatchObject([
    { path: ['home', 'rooms'] },
    { path: ['cats', 1], message: ABSENT },
  ])
})

test('and so does tRPC', async () => {
  const trpc = initTRPC.create()
  const caller = trpc
    .router({ adopt: trpc.procedure.input(Adoption).mutation(({ input }) => input) })
    .createCaller({})
  expect(await caller.adopt(GOOD)).toEqual(GOOD)
  await expect(caller.adopt({ ...GOOD, cats: ['Rex'] })).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issues: [{ path: ['cats', 0], message: ABSENT }] },
  })
})

test('React Hook Form gets an error for each field', async () => {
  const before = c.configure({ messages: friendly })
  onTestFinished(() => void c.configure(before))
  const resolve = (values) => standardSchemaResolver(Adoption)(values, undefined, { fields: {} })
  expect(await resolve(GOOD)).toEqual({ values: GOOD, errors: {} })
  const { errors } = await resolve(BAD)
  expect([errors.home.rooms.message, errors.cats[0], errors.cats[1].message]).toEqual([
    'Must be at least 1',
    undefined,
    ABSENT,
  ])
})

import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { askForRecipe } from './answer.ts'
import { allBoats } from './pages.ts'

const serve = async (respond) => {
  const server = createServer(respond).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

const boat = (id) => `{"id":${id},"attributes":{"name":"Boat ${id}","length":9}}`

test('the client follows the cursor, wherever it stands, and gives the message of an error body', async () => {
  const pages = {
    '/': `{"data":[${boat(1)},${boat(9007199254740993n)}],"meta":{"next_cursor":"a b"}}`,
    '/?cursor=a+b': `{"meta":{"next_cursor":"c"},"data":[${boat(3)}]}`,
    '/?cursor=c': '{"data":[],"meta":{"next_cursor":null}}',
  }
  const address = await serve(({ url }, response) =>
    response.end(pages[url] ?? '{"error":{"message":"no such page"}}'),
  )
  const ids = []
  for await (const { id } of allBoats(address)) ids.push(id)
  expect(ids).toEqual([1n, 9007199254740993n, 3n])
  await expect(allBoats(`${address}?cursor=z`).next()).rejects.toThrow('no such page')
})

const event = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\r\n\r\n`

test('the answer is drawn while the server is still writing it, and the connection is let go at its end', async () => {
  const pieces = ['```json\n{"title": "Fish', ' soup", "steps": ["Bo', 'il"', ', "Serve"]}\n```']
  let [write, closed] = []
  const address = await serve((_, response) => {
    closed = once(response, 'close')
    write = () => response.write(pieces.length ? event(pieces.shift()) : 'data: [DONE]\r\n\r\n')
    response.write(`: ping\r\n\r\n${event(null)}`)
    write()
  })
  const drawn = []
  const recipe = await askForRecipe(address, (soFar) => drawn.push(soFar) && write())
  expect(drawn.slice(0, 2)).toEqual([{ title: 'Fish' }, { title: 'Fish soup', steps: ['Bo'] }])
  expect(recipe).toEqual({ title: 'Fish soup', steps: ['Boil', 'Serve'] })
  await closed
})

const choice = (fields) => `data: ${JSON.stringify({ choices: [fields] })}\n\n`
const refusal =
  choice({ delta: { content: null, refusal: 'I cannot ' } }) + choice({ delta: { refusal: 'help' } })

test.each([
  [200, 'data: {"error":{"message":"quota"}}\n\n', 'the server failed: quota'],
  [200, `${event('{"title": "Fi')}data: {"error":"quota"}\n\ndata: [DONE]\n\n`, 'the server failed: quota'],
  [200, 'event: error\ndata: {"message":"quota"}\n\n', 'quota'],
  [200, '{\n  "error": {"message": "quota"}\n}', 'quota'],
  [429, '{"error":{"message":"quota"}}', /429.*quota/],
  [200, `${refusal}data: [DONE]\n\n`, 'the model refused: I cannot help'],
  [200, refusal, 'the model refused: I cannot help'],
  [200, event('{"title": "Fi') + choice({ delta: {}, finish_reason: 'length' }), 'early: length'],
])('a failed answer is reported with its reason (%#)', async (status, body, reason) => {
  const address = await serve((_, response) => response.writeHead(status).end(body))
  await expect(askForRecipe(address, () => {})).rejects.toThrow(reason)
})

test.each([
  ['{"error":{"message":"slow down"}}', /^slow down$/],
  ['{"data":[]}', 'HTTP status 503'],
  ['<h1>Unavailable</h1>', 'HTTP status 503: <h1>Unavailable</h1>'],
])('a failed page with the body %s is not an empty list', async (body, reason) => {
  const address = await serve((_, response) => response.writeHead(503).end(body))
  await expect(allBoats(address).next()).rejects.toThrow(reason)
})

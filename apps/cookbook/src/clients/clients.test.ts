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

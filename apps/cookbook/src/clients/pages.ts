// A client that follows a cursor. The items of each page are handed on while the page is still arriving.
import * as c from '@unmarshal/core'
import { decodeStream } from '@unmarshal/json'
import { at } from '@unmarshal/path'

const Boat = c.struct({ id: c.bigint, name: at('attributes.name', c.string) })
const Rest = c.struct({
  next: at('meta.next_cursor', c.nullish(c.string)),
  error: at('error.message', c.optional(c.string)),
})

export async function* allBoats(address: string): AsyncGenerator<c.TypeOf<typeof Boat>> {
  for (let url: URL | undefined = new URL(address); url; ) {
    const page = decodeStream(Boat, await fetch(url), { at: ['data'], envelope: Rest })
    const problems: string[] = []
    for await (const boat of page)
      if (c.isRight(boat)) yield boat.right
      else problems.push(c.formatErrors(boat.left))

    const rest = await page.envelope()
    if (c.isLeft(rest)) throw new c.DecodeError(rest.left)
    // An error body's own message is better than the Left for its status.
    const { next, error = problems.join('\n') } = rest.right
    if (error) throw new Error(error)
    if (next) url.searchParams.set('cursor', next)
    else url = undefined
  }
}

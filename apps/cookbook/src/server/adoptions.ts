// One codec reads a JSON body, a query string and an upload. Its last check asks a database.
import * as c from '@unmarshal/core'
import { form } from '@unmarshal/form'
import { json } from '@unmarshal/json'
import { checkAsync, min } from '@unmarshal/refine'
import { Hono, type HonoRequest } from 'hono'
import { bodyLimit } from 'hono/body-limit'

const isAtShelter = async (name: string): Promise<boolean> => ['Miso', 'Tofu'].includes(name)

export const Adoption = c.struct({
  cats: c.array(c.pipe(c.string, checkAsync(isAtShelter, 'that cat is not at the shelter'))),
  home: c.struct({ rooms: c.pipe(c.int, min(1)), garden: c.withDefault(c.boolean, false) }),
  photo: c.optional(c.instanceOf(Blob)),
})

const FromJson = json(Adoption)
const FromForm = form(Adoption)

const read = async (request: HonoRequest): Promise<ReturnType<typeof Adoption.decode>> => {
  const type = request.header('content-type')?.toLowerCase() ?? ''
  if (type.startsWith('application/json')) return c.decodeAsync(FromJson, await request.arrayBuffer())
  if (!type) return c.decodeAsync(FromForm, new URL(request.url).searchParams)
  // A body that is no form is left for the codec to report.
  return c.decodeAsync(FromForm, await request.formData().catch(() => undefined))
}

export const adoptions: Hono = new Hono().post('/', bodyLimit({ maxSize: 2 ** 20 }), async (context) => {
  const result = await read(context.req)
  if (c.isLeft(result)) return context.json({ errors: c.fieldErrors(result.left) }, 422)
  const { photo, ...adoption } = result.right
  return context.json({ ...adoption, photoBytes: photo?.size }, 201)
})

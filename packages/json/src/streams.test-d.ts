import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { brand } from '@unmarshal/refine'
import { expectTypeOf, test } from 'vitest'
import {
  decodeEntries,
  decodeEvents,
  decodePartial,
  decodeStream,
  EVERY,
  type EventFrame,
  json,
} from './index.ts'

test('a partial value is deeply partial, and a complete one is not', async () => {
  const Post = c.struct({
    id: at('a.id', c.pipe(c.string, brand<'Id'>())),
    rows: c.array(c.struct({ on: c.dateTime, kind: c.literal('a') })),
  })
  for await (const result of decodePartial(Post, new Response()))
    if (c.isLeft(result)) continue
    else if (result.right.complete) expectTypeOf(result.right.value).toEqualTypeOf<c.TypeOf<typeof Post>>()
    else expectTypeOf(result.right.value).toEqualTypeOf<{ id?: string; rows?: { on?: Date; kind?: 'a' }[] }>()
})

test('named events narrow on their name', async () => {
  const Event = c.taggedUnion('event', [
    c.struct({ event: c.literal('count'), data: json(c.int) }),
    c.struct({ event: c.literal('error'), data: c.string }),
  ])
  for await (const result of decodeEvents(Event, new Response(), { frames: true }))
    if (c.isRight(result) && result.right.event === 'count')
      expectTypeOf(result.right.data).toEqualTypeOf<number>()
  expectTypeOf<c.OutputOf<typeof Event>>().toExtend<EventFrame>()
})

test('only a stream with an envelope has one', async () => {
  const stream = decodeEntries(c.int, new Blob([]), {
    at: ['a', EVERY],
    envelope: c.struct({ next: c.string }),
  })
  for await (const result of stream)
    if (c.isRight(result)) expectTypeOf(result.right).toEqualTypeOf<[string, number]>()
  const envelope = await stream.envelope()
  if (c.isRight(envelope)) expectTypeOf(envelope.right).toEqualTypeOf<{ next: string }>()
  // @ts-expect-error it has none
  decodeStream(c.int, '').envelope()
})

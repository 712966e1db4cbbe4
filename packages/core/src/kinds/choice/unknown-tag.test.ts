import { enumOf } from '@unmarshal/enum'
import { at } from '@unmarshal/path'
import { encoded, failure, problems, refusal, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const Push = c.struct({ type: c.literal('push'), size: c.int })

test('an unknown tag gets a tag of its own, and is written back', () => {
  const Event = c.taggedUnion('type', [Push], { unknownTag: 'other' })
  expect(roundTripped(Event, { type: 'star', x: 1 })).toEqual({ type: 'other', unknown: 'star' })
  expect(encoded(Event, roundTripped(Event, { type: 'other' }))).toEqual({ type: 'other' })
  expect([{}, { type: 5 }, { type: 'push' }].map((wire) => failure(Event, wire)[0].code)).toEqual([
    'missing',
    'invalid_value',
    'missing',
  ])
  expect(refusal(Event, { type: 'other', unknown: 'push' })).toMatch('a tag that no member has')
  expect(() => c.taggedUnion('type', [Push], { unknownTag: 'push' })).toThrow('a member has the tag "push"')
})

test.each([
  [c.struct({ id: c.numberFromString }, { unknownKeys: 'reject' }), { id: 1 }],
  [c.struct({ type: c.string, id: c.numberFromString }), { id: 1 }],
  [c.struct({}, { unknownKeys: 'keep' }), { id: '1' }],
])("it has the fallback's other fields (%#)", (fallback, fields) => {
  const Event = c.taggedUnion('type', [Push], { unknownTag: 'other', fallback })
  const wire = { type: 'star', id: '1' }
  expect(roundTripped(Event, wire)).toEqual({ type: 'other', unknown: 'star', ...fields })
  expect(encoded(Event, c.decodeOrThrow(Event, wire))).toEqual(wire)
})

test('the tag may be a number at a path', () => {
  const Frame = c.taggedUnion('op', [c.struct({ op: at('head.op', c.literal(1)) })], {
    unknownTag: 'other',
    fallback: c.struct({ size: at('head.size', c.int) }),
  })
  expect(encoded(Frame, roundTripped(Frame, { head: { op: 9, size: 2 } }))).toEqual({
    head: { size: 2, op: 9 },
  })
})

test('members may be tagged unions and intersections, also of lazy codecs', () => {
  const issue = (action) =>
    c.struct({ type: enumOf(['Issue'], { rename: 'snake_case' }), action: c.literal(action) })
  const Event = c.taggedUnion('type', [
    c.taggedUnion('action', [issue('opened'), issue('closed')]),
    c.intersection([c.struct({ id: c.int }), c.lazy(() => Later)]),
    c.strict(c.struct({ type: c.literal('ping') })),
  ])
  const Later = Push
  expect(roundTripped(Event, { type: 'issue', action: 'closed' })).toEqual({
    type: 'Issue',
    action: 'closed',
  })
  expect(roundTripped(Event, { type: 'push', id: 1, size: 2 })).toEqual({ type: 'push', id: 1, size: 2 })
  expect(problems(Event, { type: 'issue', action: 'x' })).toEqual([
    '$.action: expected one of "opened", "closed", got "x"',
  ])
  expect(problems(Event, { type: 'x' })).toEqual(['$.type: expected one of "issue", "push", "ping", got "x"'])
})

test('as a member, its unknown values must keep the outer tag', () => {
  const kind = c.literal('pr')
  const eventOf = (fallback) =>
    c.taggedUnion('kind', [
      c.taggedUnion('act', [c.struct({ kind, act: c.literal('open') })], { unknownTag: 'other', fallback }),
    ])
  expect(() => eventOf(undefined)).toThrow('needs a fallback with the field "kind"')
  expect(roundTripped(eventOf(c.struct({ kind })), { kind: 'pr', act: 'shut' })).toEqual({
    kind: 'pr',
    act: 'other',
    unknown: 'shut',
  })
})

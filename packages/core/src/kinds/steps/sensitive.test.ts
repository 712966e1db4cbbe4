import { enumOf } from '@unmarshal/enum'
import { form } from '@unmarshal/form'
import { decodeLines, decodeStream, json } from '@unmarshal/json'
import { anyCase, at, inline } from '@unmarshal/path'
import { check, checkAsync, checkFields, minLength, url, uuid } from '@unmarshal/refine'
import { allThatShows, problems, roundTripped } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const SECRET = 'hunter2'
const secret = (codec = c.string) => c.pipe(codec, c.sensitive())
const echo = c.tryMap({
  is: c.string.is,
  decode: (text) => c.left(`expected no ${text}, got it`),
  encode: String,
})
const Login = c.struct({ password: secret(), age: c.int })
const hides = (result) => expect(allThatShows(result)).not.toMatch(/hunte|31337/)

test.each([
  ['its own checks', secret(c.pipe(c.string, minLength(20), uuid(), url())), SECRET],
  ['later checks', c.pipe(secret(), uuid()), SECRET],
  ['a type', secret(), 31337],
  ['a suggestion', secret(enumOf(['xhunter'.slice(0, 3)])), SECRET],
  ['a conversion', secret(c.pipe(c.string, echo)), SECRET],
  ['a later conversion', c.pipe(secret(), echo), SECRET],
  ['a later codec', c.pipe(secret(), c.compose(c.dateTime)), SECRET],
  ['a union around it', c.union([secret(c.pipe(c.string, uuid())), c.pipe(c.string, url())]), SECRET],
  [
    'a union of its parents',
    c.union([c.struct({ a: secret(c.int) }), c.struct({ b: c.int, a: secret(c.null) })]),
    { a: SECRET },
  ],
  [
    'a wording of it',
    c.pipe(
      c.int,
      c.withMessage(({ message }) => `bad: ${message}`),
      c.sensitive(),
    ),
    SECRET,
  ],
  [
    'a wording inside it',
    secret(
      c.array(
        c.pipe(
          c.int,
          c.withMessage(({ message }) => message),
        ),
      ),
    ),
    [SECRET],
  ],
  ['its keys', secret(c.record(c.string, c.int)), { [SECRET]: SECRET }],
  ['its unknown keys', c.strict(secret(c.struct({}))), { [SECRET]: 1 }],
  ['an io-ts codec', secret(t.record(t.string, t.number)), { [SECRET]: SECRET }],
  ["a neighbour's issue", Login, { password: SECRET, age: 'x' }],
  [
    "its struct's check",
    c.pipe(
      Login,
      check(() => false),
      checkFields(['password'], () => false),
    ),
    { password: SECRET, age: 1 },
  ],
  ['a struct that was made from it', c.partial(c.pick(secret(c.struct({ a: c.int })), ['a'])), { a: SECRET }],
  [
    'an inlined struct',
    c.struct({ in: inline(secret(c.struct({ a: at('x.a', c.int) }))) }),
    { x: { a: SECRET } },
  ],
  ['another case', anyCase(c.struct({ pin: secret(c.int) })), { PIN: SECRET }],
  [
    'text in a string',
    c.struct({ it: c.pipe(c.string, c.compose(json(Login))) }),
    { it: `{"password":"${SECRET}"}` },
  ],
])('the value is not in an issue about %s', (_, codec, input) => {
  for (let use = 0; use < 3; use++) {
    hides(codec.decode(input))
    hides(json(codec).decode(JSON.stringify(input)))
    hides(yaml(codec).decode(yaml(c.unknown).encode(input)))
    hides(c.struct({ it: c.optional(codec) }).decode({ it: input }))
  }
})

test('nor in a text that cannot be read, a stream, a dropped neighbour or a form', async () => {
  for (const text of [`{"password": ${SECRET}}`, `{"password": "${SECRET}",}`])
    hides(json(Login).decode(text))
  for (const text of [`password: !${SECRET} a`, `password: *${SECRET}`, `password: ${SECRET}: a`])
    hides(yaml(Login).decode(text))
  hides(json(Login, { maxBytes: 5 }).decode(`{"password": "${SECRET}"}`))
  hides(form(Login).decode(`password=${SECRET}&password=${SECRET}&age=1`))
  const item = `{"password":"${SECRET}","age":null}`
  for await (const result of decodeStream(Login, [`[${item},{"password":${SECRET}}]`])) hides(result)
  for await (const result of decodeLines(Login, [item])) hides(result)
  const dropped = []
  const Some = c.struct({
    password: secret(),
    ids: c.validItems(c.int, { onDrop: (left) => dropped.push(left) }),
  })
  json(Some).decode(`{"password":"${SECRET}","ids":[null]}`)
  hides(c.left(dropped[0]))
})

test('nor in that of an asynchronous check, or of an encode', async () => {
  const Checked = c.struct({
    password: c.pipe(
      secret(),
      checkAsync(async () => false),
    ),
  })
  hides(await c.decodeAsync(json(Checked), `{"password":"${SECRET}"}`))
  const Key = secret(enumOf(['a']))
  hides(c.tryEncode(c.struct({ key: Key }), { key: SECRET }))
  hides(c.tryEncode(json(secret(c.unknown)), new Date(31337)))
  for (let use = 0; use < 3; use++)
    expect(() => c.array(Key).encode([SECRET])).toThrow('a hidden value has no wire form')
})

test('what is no secret still shows', () => {
  const Own = c.extend(Login, { again: secret(c.pipe(c.string, minLength(9, 'too short'))) })
  expect(problems(json(Own), '{"password":1,"age":"x","again":""}')).toEqual([
    '$.password: expected a string, got a hidden value (line 1, column 13)',
    '$.age: expected an integer, got "x" (line 1, column 21)',
    '$.again: too short (line 1, column 33)',
  ])
  expect(problems(Login, { age: 1 })).toEqual(['$.password: expected a string, got nothing'])
  expect(roundTripped(Login, { password: SECRET, age: 1 })).toEqual({ password: SECRET, age: 1 })
  expect(allThatShows(json(c.int).decode(`"${SECRET}"`))).toMatch(SECRET)
})

test.each([
  ['for a list of secrets', c.struct({ p: c.array(secret()) }), { p: SECRET }],
  ['in text that was not parsed', Login, `{"password":"${SECRET}"}`],
  ['in place of its parent', c.struct({ p: at('a.b', secret()) }), { a: SECRET }],
  [
    'read by another member',
    c.union([c.struct({ p: secret(), a: c.int, z: c.int }), c.struct({ p: c.int })]),
    { p: SECRET },
  ],
  ['as a key', c.record(secret(), c.int), { [SECRET]: 'a' }],
  [
    "in a form's name",
    form(c.struct({ p: secret(c.record(c.string, c.int)) })),
    `p[${SECRET}]=1&p[${SECRET}][a]=2`,
  ],
])('a secret is hidden also where it stands %s', (_, codec, input) => {
  hides(codec.decode(input))
})

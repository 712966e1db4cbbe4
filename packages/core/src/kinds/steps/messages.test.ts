import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { check, email, minLength } from '@unmarshal/refine'
import { failure, problems, withSettings } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const messagesOf = (codec, input) => failure(codec, input).map(({ message }) => message)

test('withMessage words every issue at its value, before it or after, and none of a part', () => {
  const Mail = c.pipe(c.string, minLength(3), c.withMessage('Enter your e-mail'), email())
  const User = c.pipe(
    c.struct({ mail: at('user.mail', Mail) }),
    c.withMessage(({ code }) => `no user (${code})`),
  )
  for (const mail of [undefined, 1, 'xyz'])
    expect(problems(User, { user: { mail } })).toEqual(['$.user.mail: Enter your e-mail'])
  for (const codec of [User, c.partial(User), c.pick(User, []), c.extend(User, {})])
    expect(messagesOf(codec, null)).toEqual(['no user (invalid_type)'])
  expect(problems(yaml(Mail), '1.10')).toEqual(['$: Enter your e-mail (line 1, column 1)'])
})

test('`messages` words what is built in, and leaves what you worded', () => {
  const Form = c.struct({
    a: c.int,
    b: c.pipe(
      c.string,
      minLength(2),
      minLength(3, 'own'),
      check(() => false, 'own too'),
    ),
    d: c.pipe(c.int, c.withMessage('own as well')),
    e: c.pipe(
      c.int,
      c.tryTransform(() => c.left('and own')),
    ),
    f: c.null,
  })
  const messages = ({ code, params }) =>
    params.expected === 'null' ? undefined : `${code} ${JSON.stringify(params)}`
  const input = { a: 'x', b: '', e: 1, f: 1 }
  for (const [codec, given] of [
    [Form, input],
    [json(Form), JSON.stringify(input)],
  ])
    expect(withSettings({ messages }, () => messagesOf(codec, given))).toEqual([
      'invalid_type {"expected":"integer","received":"string"}',
      'min_length {"min":2}',
      'own',
      'own too',
      'own as well',
      'and own',
      'expected null, got 1',
    ])
  expect(messagesOf(c.int, 'x')).toEqual(['expected an integer, got "x"'])
  expect(() => c.configure({ messages: 'en' })).toThrow('messages must be a function')
})

test('`messages` also words dropped items, and what is thrown', () => {
  const dropped = []
  const Some = c.validItems(c.int, { onDrop: (errors) => dropped.push(c.formatErrors(errors)) })
  withSettings({ messages: () => 'no' }, () => {
    Some.decode(['x'])
    expect(() => c.decodeOrThrow(c.int, 'x')).toThrow('$: no')
  })
  expect(dropped).toEqual(['$[0]: no'])
})

test('fieldErrors', () => {
  const Row = c.struct({ ['__proto__']: c.array(c.pipe(c.string, minLength(3, 'short'), email('no mail'))) })
  expect(Object.entries(c.fieldErrors(Row.decode(JSON.parse('{"__proto__":["a"]}')).left))).toEqual([
    ['__proto__.0', ['short', 'no mail']],
  ])
  expect(c.fieldErrors(Row.decode(1).left)).toEqual({ '': ['expected an object, got 1'] })
})

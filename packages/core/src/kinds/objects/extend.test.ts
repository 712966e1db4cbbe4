import { check, checkFields, normalize } from '@unmarshal/refine'
import { failure, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const Person = c.struct({ name: c.string, age: c.int })
const tidy = normalize(({ name, age }) => ({ name: name.trim(), age }))

test('a normaliser that rebuilds the struct does not lose the fields that were added', () => {
  const Wider = c.extend(c.extend(c.pipe(Person, tidy), { id: c.int }), { note: c.optional(c.string) })
  expect(roundTripped(Wider, { name: ' a ', age: 1, id: 2, note: 'b' })).toEqual({
    name: 'a',
    age: 1,
    id: 2,
    note: 'b',
  })
  expect(roundTripped(Wider, { name: 'a', age: 1, id: 2 })).toStrictEqual({ name: 'a', age: 1, id: 2 })
})

test('a rule is passed over where it throws on what only the new field can hold', () => {
  const isNamed = ({ name }) => name.length > 0
  for (const rule of [check(isNamed), checkFields(['name'], isNamed), tidy]) {
    const Anonymous = c.extend(
      c.pipe(
        Person,
        rule,
        check(({ age }) => age > 0),
      ),
      { name: c.nullable(c.string) },
    )
    expect(roundTripped(Anonymous, { name: null, age: 1 })).toEqual({ name: null, age: 1 })
    expect(failure(Anonymous, { name: null, age: 0 })).toHaveLength(1)
    expect(c.isLeft(Anonymous.decode({ name: '', age: 1 }))).toBe(rule !== tidy)
  }
})

test("a rule's own fault still passes through", () => {
  const Broken = c.extend(
    c.pipe(
      Person,
      check(({ name }) => name.missing()),
    ),
    { name: c.nullable(c.string) },
  )
  expect(() => Broken.decode({ name: 'a', age: 1 })).toThrow(TypeError)
})

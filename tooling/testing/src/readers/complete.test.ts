// A new package, or a new export of a package that has readers, fails here until it is put into one of the lists.
import { readdirSync, readFileSync } from 'node:fs'
import * as form from '@unmarshal/form'
import * as json from '@unmarshal/json'
import * as yaml from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import { READERS } from './table.ts'

const PACKAGES = new URL('../../../../packages/', import.meta.url)

const WITH_READERS = { form, json, yaml }
const NOT_READERS = ['encodeLines', 'encodeStream', 'EVERY', 'friendly', 'rawJson']
const WITHOUT_READERS = 'arbitrary core enum generate json-schema jsonenums path refine values'.split(' ')

test('every package is known to have readers, or to have none', () => {
  expect(readdirSync(PACKAGES).sort()).toEqual([...Object.keys(WITH_READERS), ...WITHOUT_READERS].sort())
})

test('every export of a package with readers has a row in the table, or is known to be no reader', () => {
  const exported = Object.values(WITH_READERS).flatMap((module) => Object.keys(module))
  const inTable = new Set(READERS.map(({ name }) => name.split(',')[0]))
  expect(exported.filter((name) => name !== 'default').sort()).toEqual([...inTable, ...NOT_READERS].sort())
})

test('no other package uses what core offers for building a reader', () => {
  const buildsReader = (name) =>
    readdirSync(new URL(`${name}/src`, PACKAGES), { recursive: true })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .some((file) =>
        /\b(defineFormat|itemDecoder|checkLimit)\(/.test(
          readFileSync(new URL(`${name}/src/${file}`, PACKAGES), 'utf8'),
        ),
      )
  const others = readdirSync(PACKAGES).filter((name) => name !== 'core')
  expect(others.filter(buildsReader).sort()).toEqual(Object.keys(WITH_READERS))
})

test.each(READERS)(
  '$name has limits on depth and digits, and on its size if it reads text',
  ({ takes, limits }) => {
    const needed = ['depth', 'digits', ...(takes === 'variables' ? [] : ['bytes'])]
    expect(limits.map(({ name }) => name)).toEqual(expect.arrayContaining(needed))
  },
)

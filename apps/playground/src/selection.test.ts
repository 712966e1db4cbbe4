import { expect, test } from 'vitest'
import { demoOf } from './demo.ts'
import { findField } from './outline.ts'
import { NO_SELECTION, renamed, tickedIn, toggled, waitingIn, withDemoPicks } from './selection.ts'
import { outlineOf } from './worker/outline-of.ts'

const on = (selection, value, isDemo = false) => ({ ...selection, outline: outlineOf(value), isDemo })
const onDemo = (selection) => on(selection, JSON.parse(demoOf(2)), true)
const toggle = (selection, ...steps) => toggled(selection, findField(selection.outline, steps))
const names = (selection) => [...tickedIn(selection).values()].map(({ name }) => name).join(' ')

test('a pick waits, with its name, while the sample has no field for it', () => {
  const mine = renamed(toggle(on(NO_SELECTION, { a: { b: 1 } }), '.a', '.b'), 2, 'mine')
  for (const other of [{ c: 1 }, [{ a: { b: 1 } }, { a: false }]]) {
    const away = on(mine, other)
    expect([names(away), waitingIn(away).length]).toEqual(['', 1])
    expect(names(on(away, { a: { b: 2 } }))).toBe('mine')
  }
})

test('of the ticks on the demo, other data gets only those that the user made or named', () => {
  const chosen = renamed(toggle(onDemo(withDemoPicks(NO_SELECTION)), '.state'), 2, 'heading')
  const away = on(chosen, { id: 1, title: '', state: '', created_at: '' })
  expect([names(away), waitingIn(away)]).toEqual(['heading state', []])
  expect(names(onDemo(away))).toBe('id heading author labels opened state')
})

test('a tick takes the place of those on its parents and children', () => {
  const children = toggle(toggle(on(NO_SELECTION, { a: { b: 1, c: 1 } }), '.a', '.b'), '.a', '.c')
  const parent = toggle(children, '.a')
  expect([children, parent, toggle(parent, '.a', '.b'), toggle(parent, '.a')].map(names)).toEqual([
    'b c',
    'a',
    'b',
    '',
  ])
})

test('picks from two samples never apply inside each other', () => {
  const parent = toggle(on(NO_SELECTION, { user: 1 }), '.user')
  expect(names(onDemo(withDemoPicks(parent)))).toBe('id title labels opened user')
})

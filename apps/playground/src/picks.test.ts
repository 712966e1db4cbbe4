import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { commandFor } from './command.ts'
import { codecNaming, inCamelCase, namingsOf, pickArguments, suggestName } from './picks.ts'
import { outlineOf } from './worker/outline-of.ts'

const named = (...names) => names.map((name) => ({ name, steps: ['.x'] }))

test('a suggested name is a free identifier', () => {
  const outline = outlineOf({ 'content-type': 1, '+1': 1, '': 1, a_b: { name: 1 }, committer: { name: 1 } })
  const picks = []
  for (let index = 1; index < outline.fields.length; index++)
    picks.push({ name: suggestName(outline, index, picks), steps: [] })
  expect(picks.map(({ name }) => name).join(' ')).toBe(
    'contentType field field2 a_b committer name committerName',
  )
})

test('an empty or repeated name gets a message, and a stand-in that no other field has', () => {
  expect(namingsOf(named('a', ' a', 'a2', '', 'field'))).toEqual([
    { name: 'a', fault: 'Another field has this name too.' },
    { name: 'a3', fault: 'Another field has this name. For now it is a3.' },
    { name: 'a2', fault: '' },
    { name: 'field2', fault: 'Enter a name. For now it is field2.' },
    { name: 'field', fault: '' },
  ])
  expect(['Order ', '', '1 a'].map((name) => codecNaming(name).name)).toEqual(['Order', 'Sample', 'Sample'])
})

test('camel case is for suggested names, where it leaves them distinct', () => {
  const suggested = ['first_name', 'a_b', 'aB', '_'].map((name) => ({ name, steps: [], namedBy: 'page' }))
  const picks = inCamelCase([...suggested, { name: 'as_typed', steps: [], namedBy: 'user' }])
  expect(picks.map(({ name }) => name)).toEqual(['firstName', 'a_b', 'aB', '_', 'as_typed'])
})

test('a pick has a name only where it needs one, in quotes where that is odd', () => {
  expect(pickArguments(named('x', 'y', 'a=b', '"'), false)).toEqual(['x', 'y=x', '"a=b"=x', '"\\""=x'])
  expect(pickArguments(named('x'), true)).toEqual(['x=x'])
})

test.skipIf(process.platform === 'win32')(
  'a shell reads each argument of the command as it was meant',
  () => {
    const picks = ['a=b[*].c', `x=["it's $HOME \`a\` \\\\ ; !"]`, '$a']
    const command = commandFor('-my file.json', { name: '$A', picks, camel: true })
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' })
    expect(words.trimEnd().split('\n')).toEqual([
      ...['unmarshal', './-my file.json', '--from', 'sample', '--name', '$A'],
      ...picks.flatMap((pick) => ['--pick', pick]),
      '--camel',
    ])
  },
)

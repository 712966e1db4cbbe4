import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

/** Runs a script against the built packages, in a process with a heap of this many megabytes, and returns its output. */
const outputIn = (megabytes, script) => {
  const imports = `const c = require('@unmarshal/core'), { decodeDocuments, yaml } = require('@unmarshal/yaml')`
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const options = [`--max-old-space-size=${megabytes}`, '-e', `${imports}\n${script}`]
  return execFileSync(process.execPath, options, { cwd, encoding: 'utf8' })
}

test('a list of 10 MB reads in a heap of 512 MB', () => {
  const script = String.raw`console.log(c.decodeOrThrow(yaml(c.array(c.int)), '- 1\n'.repeat(2.5e6)).length)`
  expect(outputIn(512, script)).toBe('2500000\n')
})

test('each limit is read up to and refused after, in a heap of 256 MB', () => {
  const script = String.raw`
    const Lower = c.array(c.pipe(c.string, c.transform((text) => text.toLowerCase())))
    const codeOf = (result) => (c.isLeft(result) ? c.issues(result.left)[0].code : 'read')
    const limits = [
      [Lower, (n) => '- &a ' + 'Ж'.repeat(1e5) + '\n' + '- *a\n'.repeat(n), 100],
      [c.unknown, (n) => '- &a {}\n' + '- *a\n'.repeat(n), 1e5],
      [c.unknown, (n) => '['.repeat(n) + ']'.repeat(n), 512],
      [c.unknown, (n) => '- '.repeat(n) + '1', 600, { maxDepth: Infinity }],
      [c.bigint, (n) => '9'.repeat(n), 1000],
      [c.unknown, (n) => '[' + ':,'.repeat(n) + ']', 2 ** 18 - 1, { maxBytes: 2 ** 19 }],
    ]
    for (const [codec, textOf, limit, options] of limits) {
      const texts = [textOf(limit), textOf(limit + 1)]
      const whole = texts.map((text) => codeOf(yaml(codec, options).decode(text)))
      const oneByOne = texts.flatMap((text) => Array.from(decodeDocuments(codec, text, options), codeOf))
      console.log(...whole, ...oneByOne)
    }
    const document = '---\n- &a ' + 'Ж'.repeat(9000) + '\n' + '- *a\n'.repeat(1000)
    console.log(...new Set([...decodeDocuments(Lower, document.repeat(50))].map(codeOf)))`
  const codes = [
    'too_many_aliases',
    'too_many_aliases',
    'too_deep',
    'too_deep',
    'too_many_digits',
    'too_large',
  ]
  expect(outputIn(256, script).trim().split('\n')).toEqual([
    ...codes.map((code) => `read ${code} read ${code}`),
    'read too_many_aliases',
  ])
})

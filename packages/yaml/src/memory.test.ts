import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test('a list of 10 MB reads in a heap of 512 MB', () => {
  const script = `const c = require('@unmarshal/core'), { yaml } = require('@unmarshal/yaml')
    console.log(c.decodeOrThrow(yaml(c.array(c.int)), '- 1\\n'.repeat(2.5e6)).length)`
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  expect(
    execFileSync(process.execPath, ['--max-old-space-size=512', '-e', script], { cwd, encoding: 'utf8' }),
  ).toBe('2500000\n')
})

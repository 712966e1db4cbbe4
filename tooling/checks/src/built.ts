import { ok } from 'node:assert'
import { run } from './shell.ts'
import { ROOT } from './workspace.ts'

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'vitest.built.config.mjs']

/** Runs the behaviour tests against the packages as they ship, since a bundler can change what code does. */
export const built = (): string => {
  const printed = run(ROOT, process.execPath, VITEST, { NO_COLOR: '1' })
  const [, passed] = /Tests +(\d+) passed/.exec(printed) ?? []
  ok(passed, `no test ran:\n${printed}`)
  return `${passed} tests pass against the built ESM and CJS packages`
}

import { run } from './shell.ts'
import { ROOT } from './workspace.ts'

const SEEDS = 600
const TESTS = ['laws', 'json-schema', 'fuzz', 'arbitrary'].map(
  (name) => `tooling/testing/src/${name}.test.ts`,
)

/** The property tests of `npm test`, with more seeds than it has time for. */
export const laws = (): string => {
  const files = [...TESTS, 'packages/generate/src/sample/from-samples.test.ts']
  run(ROOT, process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...files], {
    LAW_SEEDS: String(SEEDS),
  })
  return `the laws, JSON Schema against Ajv, the fuzzer, arbitraries and codecs from samples, on ${SEEDS} seeds`
}

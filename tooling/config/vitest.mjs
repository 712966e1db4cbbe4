// What the two test configurations share: one runs the source, and the other the built packages.
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'

/** The absolute path of a file, given its path from the root of the repository. */
export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

// By default one core is left idle, which on two cores doubles the time.
export const runner = { maxWorkers: availableParallelism(), reporters: ['minimal'] }

/** A test project in which each `@unmarshal` import resolves to the source of its entry point. */
export const project = (test, plugins = []) => ({
  root: fromRoot(''),
  plugins,
  resolve: {
    alias: [
      { find: /^@unmarshal\/(command|testing)$/, replacement: `${fromRoot('tooling')}/$1/src/index.ts` },
      { find: /^@unmarshal\/(.*)\/(.*)$/, replacement: `${fromRoot('packages')}/$1/src/$2.ts` },
      { find: /^@unmarshal\/(.*)$/, replacement: `${fromRoot('packages')}/$1/src/index.ts` },
    ],
  },
  test: { testTimeout: 120_000, hookTimeout: 120_000, ...test },
})

// Test files share a process and its modules, because loading those again for each file took longer than the tests.
// The test helpers come first, since they must listen before any test starts the kernel.
export const sharing = { isolate: false, setupFiles: [fromRoot('tooling/testing/src/index.ts')] }

/** These need a fresh process: they count steps in what is loaded after them, or replace `Function`. */
export const ALONE = [
  '{packages,tooling}/*/src/**/growth.test.ts',
  'packages/core/src/{codec/prepare,engine/limits}.test.ts',
]

/** The tests of limits run in a small heap, so that a limit which comes too late ends the process. */
export const smallHeap = {
  include: ['tooling/testing/src/readers/limits.test.ts'],
  execArgv: ['--max-old-space-size=256'],
}

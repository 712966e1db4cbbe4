import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const project = (test) => ({
  resolve: {
    alias: [
      { find: /^@unmarshal\/(command|testing)$/, replacement: `${here('tooling')}/$1/src/index.ts` },
      { find: /^@unmarshal\/(.*)\/(.*)$/, replacement: `${here('packages')}/$1/src/$2.ts` },
      { find: /^@unmarshal\/(.*)$/, replacement: `${here('packages')}/$1/src/index.ts` },
    ],
  },
  test: { testTimeout: 120_000, hookTimeout: 120_000, ...test },
})

// Test files share a process and its modules, as loading those anew for each took longer than the tests.
// The test helpers come first, since they must listen before any test starts the kernel.
const sharing = { isolate: false, setupFiles: [here('tooling/testing/src/index.ts')] }
// These need a fresh process: they count steps in what is loaded after them, or replace `Function`.
const ALONE = [
  '{packages,tooling}/*/src/**/growth.test.ts',
  'packages/core/src/{codec/prepare,engine/limits}.test.ts',
]

export default defineConfig({
  test: {
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    reporters: ['minimal'],
    projects: [
      project({
        name: 'all',
        ...sharing,
        include: ['{packages,apps,tooling}/*/src/**/*.test.ts'],
        exclude: ALONE,
        typecheck: {
          enabled: true,
          include: ['{packages,apps}/*/src/**/*.test-d.ts'],
          tsconfig: 'tooling/config/tsconfig.type-tests.json',
        },
      }),
      project({ name: 'alone', include: ALONE }),
      project({
        name: 'no code generation',
        ...sharing,
        include: [
          'packages/{core,enum,form,path,refine,json,values,yaml}/src/**/*.test.ts',
          'tooling/testing/src/laws.test.ts',
        ],
        // These run in processes of their own, which the flag does not reach.
        exclude: ['**/memory.test.ts'],
        execArgv: ['--disallow-code-generation-from-strings'],
      }),
    ],
  },
})

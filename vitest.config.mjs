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

export default defineConfig({
  test: {
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    reporters: ['dot'],
    projects: [
      project({
        name: 'all',
        include: ['{packages,apps,tooling}/*/src/**/*.test.ts'],
        typecheck: {
          enabled: true,
          include: ['{packages,apps}/*/src/**/*.test-d.ts'],
          tsconfig: 'tooling/config/tsconfig.type-tests.json',
        },
      }),
      project({
        name: 'no code generation',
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

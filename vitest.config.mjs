import { defineConfig } from 'vitest/config'
import { ALONE, project, runner, sharing, smallHeap } from './tooling/config/vitest.mjs'

export default defineConfig({
  test: {
    ...runner,
    projects: [
      project({
        name: 'all',
        ...sharing,
        include: ['{packages,apps,tooling}/*/src/**/*.test.ts'],
        exclude: [...ALONE, ...smallHeap.include],
        typecheck: {
          enabled: true,
          include: ['{packages,apps}/*/src/**/*.test-d.ts'],
          tsconfig: 'tooling/config/tsconfig.type-tests.json',
        },
      }),
      project({ name: 'alone', include: ALONE }),
      project({ name: 'small heap', ...smallHeap }),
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

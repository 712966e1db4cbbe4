import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { esbuild } from './bundle.ts'
import { expectMainJob } from './main-job.ts'
import { userProject } from './projects.ts'
import { run, write } from './shell.ts'
import { fixture } from './workspace.ts'

/** Jest loads the CJS build into a realm of its own, where Node's bytes and errors are of other classes. */
export const inJest = (tools: string): string => {
  const [folder, jest] = [userProject(), join(tools, '.bin/jest')]
  write(folder, {
    'main-job.cjs': esbuild(fixture('main-job.mjs'), ['--format=cjs']),
    'main-job.test.cjs': `test('the main job', async () =>
      require('node:fs').writeFileSync('report.json', await require('./main-job.cjs').report()), 120_000)`,
  })
  for (const environment of ['node', 'jsdom']) {
    const config = {
      testEnvironment: join(tools, `jest-environment-${environment}`),
      testMatch: ['**/main-job.test.cjs'],
      transform: {},
      watchman: false,
    }
    run(folder, jest, ['--config', JSON.stringify(config)])
    expectMainJob(readFileSync(join(folder, 'report.json'), 'utf8'), 'on demand', `jest in ${environment}`)
  }
  return `jest ${run(folder, jest, ['--version'])} in its node and jsdom environments`
}

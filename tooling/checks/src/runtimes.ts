import { join } from 'node:path'
import { inChromium } from './in-chromium.ts'
import { inJest } from './in-jest.ts'
import { inWorkerd } from './in-workerd.ts'
import { runMainJob, writeMainJob } from './main-job.ts'
import { NODE, project, userProject } from './projects.ts'
import { run } from './shell.ts'

const TOOLS = ['bun@1', 'deno@2', 'workerd@1', 'jest@30', 'jest-environment-jsdom@30']

export const runtimes = async (): Promise<string> => {
  const tools = join(project(`${NODE}@24`, ...TOOLS), 'node_modules')
  writeMainJob(userProject())
  const commands = [
    ['Node', process.execPath],
    ['Node', join(tools, NODE, 'bin/node')],
    ['Bun', join(tools, '.bin/bun')],
    ['Deno', join(tools, '.bin/deno')],
  ].map(([name, runtime]) => {
    runMainJob(userProject(), runtime)
    return `${name} ${/[\d.]+/.exec(run(tools, runtime, ['--version']))}`
  })
  return [...commands, inWorkerd(join(tools, '.bin/workerd')), inJest(tools), await inChromium()].join('; ')
}

import { ok, strictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkTypes, typesOf, useEach, useGenerator } from './installs.ts'
import { runMainJob } from './main-job.ts'
import { copyOfRepository, installTools, NODE, project } from './projects.ts'
import { run, start, write } from './shell.ts'
import { PACKAGES, ROOT } from './workspace.ts'

/** npm 12 does not run on Node 20. */
const CLIENTS = [['npm@10'], ['npm@11'], ['npm@12', `${NODE}@24`]]

/** What the README tells users to put before the repository's address. */
const readmeArguments = (): string[] => {
  const command = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/^npm (install .*)git\+\S+$/m)
  ok(command, 'the README has no command that installs from git')
  return command[1].trim().split(' ')
}

const useJsonenums = (folder: string, tsc: string): void => {
  write(folder, {
    'pill.ts': 'export const enum Pill { Placebo, Aspirin }',
    'use.ts': "import { PillCodec } from './pill_jsonenums.js'\nconsole.log(PillCodec.encode(1))",
  })
  run(folder, 'node_modules/.bin/jsonenums', ['-type=Pill'])
  run(folder, tsc, ['--strict', '--module', 'nodenext', 'use.ts'])
  strictEqual(run(folder, process.execPath, ['use.js']), 'Aspirin')
}

export const gitInstall = async (): Promise<string> => {
  const args = [...readmeArguments(), `git+${pathToFileURL(copyOfRepository())}`, '--no-audit', '--no-fund']
  const installs = await Promise.all(
    CLIENTS.map(async (client) => {
      const [folder, env] = [project(), installTools(...client)]
      await start(folder, 'npm', args, env)
      runMainJob(folder, process.execPath, 'unmarshal/')
      return { folder, version: run(folder, 'npm', ['--version'], env) }
    }),
  )

  // The newest npm runs the fewest install scripts, so its install is the likeliest to lack something.
  const { folder } = installs[installs.length - 1]
  const tsc = 'node_modules/.bin/tsc'
  // This package has jsonenums as a command only.
  const libraries = PACKAGES.filter((name) => name !== 'jsonenums')
  useEach(folder, libraries, 'unmarshal/')
  useJsonenums(folder, tsc)
  useGenerator(folder, tsc)
  checkTypes(folder, tsc, typesOf(libraries, 'unmarshal/'))
  const versions = installs.map(({ version }) => version).join(', ')
  return `the README's command on npm ${versions}; the kernel, each entry point from ESM and CJS, both commands and the types`
}

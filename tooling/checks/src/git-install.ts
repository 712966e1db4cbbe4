import { strictEqual } from 'node:assert'
import { pathToFileURL } from 'node:url'
import { checkTypes } from './installs.ts'
import { runMainJob } from './main-job.ts'
import { copyOfRepository, fixture, project, run, write } from './shell.ts'

export const gitInstall = (): string => {
  const folder = project(`git+${pathToFileURL(copyOfRepository())}`)
  runMainJob(folder, process.execPath, 'unmarshal/')
  strictEqual(
    run(folder, process.execPath, [
      '-p',
      "require('unmarshal/yaml').yaml(require('unmarshal/core').int).decode('7').right + ''",
    ]),
    '7',
  )

  const tsc = 'node_modules/.bin/tsc'
  write(folder, {
    'pill.ts': 'export const enum Pill { Placebo, Aspirin }',
    'use.ts': "import { PillCodec } from './pill_jsonenums.js'\nconsole.log(PillCodec.encode(1))",
  })
  run(folder, 'node_modules/.bin/jsonenums', ['-type=Pill'])
  run(folder, tsc, ['--strict', '--module', 'nodenext', 'use.ts'])
  strictEqual(run(folder, process.execPath, ['use.js']), 'Aspirin')

  const types = fixture('types.ts.txt').replace(/import \{ main .*/, 'const main = 0')
  checkTypes(folder, tsc, types.replaceAll('@unmarshal/', 'unmarshal/'))
  return 'the main job with the kernel, CJS, jsonenums and the types, from the package "unmarshal"'
}

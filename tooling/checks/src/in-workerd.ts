import { esbuild } from './bundle.ts'
import { expectMainJob } from './main-job.ts'
import { userProject } from './projects.ts'
import { run, write } from './shell.ts'

// From this date on, a Worker may compile code while it starts.
const COMPATIBILITY_DATE = '2025-06-01'

const configOf = (flags: readonly string[]): string => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "job", worker = (
  modules = [(name = "worker", esModule = embed "worker.js")],
  compatibilityDate = "${COMPATIBILITY_DATE}",
  compatibilityFlags = ${JSON.stringify(flags)},
))]);`

/** `workerd test` calls a Worker's `test` as it would a request's handler, with no server. */
export const inWorkerd = (workerd: string): string => {
  const folder = userProject()
  for (const isPrepared of [false, true]) {
    const worker = esbuild(`import { prepare, report } from './main-job.mjs'
      ${isPrepared ? 'prepare()' : ''}
      export default { test: async () => console.log(await report()) }`)
    for (const flags of [[], ['nodejs_compat']]) {
      write(folder, { 'worker.js': worker, 'worker.capnp': configOf(flags) })
      const printed = run(folder, workerd, ['test', 'worker.capnp'])
      expectMainJob(printed, isPrepared ? 'prepared' : 'forbidden', `workerd [${flags}]`)
    }
  }
  return `${run(folder, workerd, ['--version']).split('\n')[0]}, with and without Node compatibility and prepare`
}

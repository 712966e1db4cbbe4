// The main job is fixtures/main-job.mjs: it reads commits in each way that `json` has, and prints what came and whether the kernel ran.
import { deepStrictEqual } from 'node:assert'
import { run, write } from './shell.ts'
import { fixture } from './workspace.ts'

const FINISHED = '{"sha":"a1","id":9007199254740993,"commit":{"author":{"name":"é日😀"},"message":"two"}}'

/** Whether the kernel is forbidden, starts when it pays, or was started by `prepare` and so reads short texts too. */
export type Kernel = 'forbidden' | 'on demand' | 'prepared'

export const expectMainJob = (printed: string, kernel: Kernel, where: string): void => {
  const read = { result: `1000 of ${FINISHED}`, kernel: kernel !== 'forbidden' }
  deepStrictEqual(
    { [where]: JSON.parse(printed) },
    {
      [where]: {
        'small bytes': { result: `1 of ${FINISHED}`, kernel: kernel === 'prepared' },
        'large bytes': read,
        'a string': read,
        'a stream of bytes': read,
        'a stream of strings': read,
        'a bad field': {
          ...read,
          result: '$[2000].commit.message: expected a string, got 7 (line 2001, column 689)',
        },
        'bad syntax': {
          result: '$: trailing comma; remove it, or set relaxed: true (line 1, column 5)',
          kernel: false,
        },
      },
    },
  )
}

/** Puts the main job in a project, as `main-job.mjs`. */
export const writeMainJob = (folder: string, scope = '@unmarshal/'): void =>
  write(folder, { 'main-job.mjs': fixture('main-job.mjs').replaceAll('@unmarshal/', scope) })

export const PRINT_MAIN_JOB = "import { report } from './main-job.mjs'\nconsole.log(await report())"

/** Runs the main job in a project, and demands that the kernel did the reading. */
export const runMainJob = (folder: string, runtime = process.execPath, scope?: string): void => {
  writeMainJob(folder, scope)
  write(folder, { 'print-main-job.mjs': PRINT_MAIN_JOB })
  expectMainJob(run(folder, runtime, ['print-main-job.mjs']), 'on demand', runtime)
}

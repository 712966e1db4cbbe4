import { deepStrictEqual } from 'node:assert'
import { fixture, run, write } from './shell.ts'

const finished = '[{"sha":"a1","id":9007199254740993,"commit":{"author":{"name":"é日😀"},"message":"two"}}]'

export const expectMainJob = (printed: string, kernel: boolean): void =>
  deepStrictEqual(JSON.parse(printed), {
    results: [
      finished,
      finished,
      finished,
      'WIP: one',
      'two',
      '$: trailing comma; remove it, or set relaxed: true (line 1, column 5)',
    ],
    kernel,
  })

/** Runs the main job in a project, and demands that the kernel did the reading. */
export const runMainJob = (folder: string, runtime = process.execPath, scope = '@unmarshal/'): void => {
  write(folder, { 'main-job.mjs': fixture('main-job.mjs').replaceAll('@unmarshal/', scope) })
  expectMainJob(run(folder, runtime, ['main-job.mjs']), true)
}

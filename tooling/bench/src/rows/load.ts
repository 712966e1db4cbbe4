// The time that imports take in a fresh process, without the start of Node itself.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { inTurns } from '../measure.ts'
import { duration, type Row } from '../row.ts'

const SCRIPTS = { ESM: 'import-case.js', CJS: 'require-case.cjs' }

const CASES = [
  { name: 'core', ours: ['core'], against: 'io-ts alone', other: 'io-ts' },
  {
    name: 'core, path, refine and json',
    ours: ['core', 'path', 'refine', 'json'],
    against: 'Zod',
    other: 'zod',
  },
]

const loading = (script: string, packages: readonly string[]) => (): number =>
  Number(
    execFileSync(process.execPath, [fileURLToPath(new URL(`../${script}`, import.meta.url)), ...packages]),
  )

export async function* load(): AsyncGenerator<Row> {
  for (const [format, script] of Object.entries(SCRIPTS))
    for (const { name, ours, against, other } of CASES) {
      const packages = ours.map((part) => `@unmarshal/${part}`)
      const [own, { ratio }] = await inTurns([loading(script, packages), loading(script, [other])])
      yield { group: 'Loading', name: `${name}, from ${format}`, against, ratio, ours: duration(own.ms) }
    }
}

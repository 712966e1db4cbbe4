// Where code may not be compiled, or not at any time. Each case has a process of its own.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type Rolldown } from 'vite'
import { commits } from '../records.ts'
import type { Row } from '../row.ts'

const pathOf = (name: string): string => fileURLToPath(new URL(`../${name}.js`, import.meta.url))

const withoutEval = (...flags: string[]): Row[] =>
  JSON.parse(
    execFileSync(
      process.execPath,
      [
        '--disallow-code-generation-from-strings',
        pathOf('restricted-case'),
        ...flags,
        ...process.argv.slice(2),
      ],
      { encoding: 'utf8' },
    ),
  )

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "bench", worker = (
  modules = [(name = "worker", esModule = embed "worker.js")],
  bindings = [(name = "commits", text = embed "commits.json")],
  compatibilityDate = "2026-01-01",
))]);`

const inWorkerd = async (workerd: string): Promise<Row> => {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: pathOf('worker-case'), preserveEntrySignatures: 'strict' },
    },
  })
  const folder = mkdtempSync(join(tmpdir(), 'unmarshal-bench-'))
  try {
    writeFileSync(join(folder, 'worker.js'), (built as Rolldown.RolldownOutput).output[0].code)
    writeFileSync(join(folder, 'commits.json'), JSON.stringify(commits))
    writeFileSync(join(folder, 'config.capnp'), CONFIG)
    return JSON.parse(
      execFileSync(workerd, ['test', 'config.capnp'], { cwd: folder, encoding: 'utf8', stdio: 'pipe' }),
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export async function* restricted(): AsyncGenerator<Row> {
  if (!commits) return
  yield* withoutEval()
  yield* withoutEval('no-wasm')
  if (process.env.WORKERD) yield inWorkerd(process.env.WORKERD)
}

import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { crowd } from './crowd.ts'
import { sink } from './measure.ts'
import { headline, type Results, times, writeDocs } from './report.ts'
import { againstParse } from './rows/against-parse.ts'
import { everyField } from './rows/every-field.ts'
import { features } from './rows/features.ts'
import { fewFields } from './rows/few-fields.ts'
import { growth } from './rows/growth.ts'
import { load } from './rows/load.ts'
import { memory } from './rows/memory.ts'
import { moltar } from './rows/moltar.ts'
import { partial } from './rows/partial.ts'
import { restricted } from './rows/restricted.ts'
import { streams } from './rows/streams.ts'
import { values } from './rows/values.ts'
import { yamlRows } from './rows/yaml.ts'

const SUITES = {
  few: fewFields,
  features,
  every: everyField,
  parse: againstParse,
  values,
  moltar,
  restricted,
  streams,
  partial,
  yaml: yamlRows,
  growth,
  memory,
  load,
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
    json: { type: 'boolean' },
    also: { type: 'string', multiple: true },
  },
})
if (positionals.some((name) => !Object.hasOwn(SUITES, name)) || (flags.write && positionals.length)) {
  console.error(
    `usage: npm run bench -- [${Object.keys(SUITES).join('|')}]… [--quick]\n       npm run bench -- --write [--also NODE]…`,
  )
  process.exit(2)
}

sink.push(crowd(200))
const results: Results = { version: process.versions.node.split('.')[0], rows: [] }
const print = flags.json ? console.error : console.log
for (const [name, suite] of Object.entries(SUITES)) {
  if (positionals.length && !positionals.includes(name)) continue
  for await (const row of suite()) {
    if (row.group !== results.rows.at(-1)?.group) print(`\n${row.group}`)
    print(
      `  ${row.name.padEnd(44)}${times(row.ratio).padStart(7)}  ${row.ours.padStart(14)}  against ${row.against}`,
    )
    results.rows.push(row)
  }
  if (suite === fewFields) print(`\n${headline(results)}`)
}

if (flags.json) console.log(JSON.stringify(results))
if (flags.write) {
  const runOn = (node: string): Results =>
    JSON.parse(
      execFileSync(node, [fileURLToPath(import.meta.url), '--json'], {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'inherit'],
      }),
    )
  writeDocs([results, ...(flags.also ?? []).map(runOn)])
}

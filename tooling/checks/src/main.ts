import { apiReport } from './api-report.ts'
import { budgets } from './budgets.ts'
import { built } from './built.ts'
import { gitInstall } from './git-install.ts'
import { go } from './go.ts'
import { installs } from './installs.ts'
import { laws } from './laws.ts'
import { openapi } from './openapi.ts'
import { playground } from './playground.ts'
import { release } from './release.ts'
import { runtimes } from './runtimes.ts'
import { upgrade } from './upgrade.ts'
import { workflows } from './workflows.ts'

/** Each gives a line on what it found, or throws. */
const CHECKS: Record<string, () => string | Promise<string>> = {
  api: apiReport,
  budgets,
  built,
  laws,
  installs,
  upgrade,
  git: gitInstall,
  runtimes,
  go,
  openapi,
  playground,
  release,
  workflows,
}

const named = process.argv.slice(2).filter((argument) => argument !== '--update')
if (named.some((name) => !Object.hasOwn(CHECKS, name))) {
  console.error(`usage: npm run checks -- [${Object.keys(CHECKS).join('|')}]… [--update]`)
  process.exit(2)
}

for (const name of named.length ? named : Object.keys(CHECKS)) {
  try {
    console.log(`ok      ${name}: ${await CHECKS[name]()}`)
  } catch (error) {
    console.error(`FAILED  ${name}: ${(error as Error).message}`)
    process.exitCode = 1
  }
}

// The root's npm scripts. With only Node and npm at hand, each installs and builds what it needs, then runs.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  UNMARSHAL_WORKSPACE: '1',
}

const run = (command, args, options) => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: 'inherit',
    maxBuffer: 2 ** 28,
    ...options,
  })
  if (status === 0) return
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}${error ?? ''}`)
  process.exit(status ?? 1)
}

/** On Windows, npx is a script that only a shell can start. */
const pnpm = (args, options) =>
  run('npx', ['--yes', packageManager, ...args], { shell: process.platform === 'win32', ...options })
const node = (file, args, options) => run(process.execPath, [join(root, file), ...args], options)

// Preparation prints only when it fails, so that standard output is the task's alone.
const quiet = { stdio: ['ignore', 'pipe', 'pipe'] }
const install = () => pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], quiet)
const build = (filters, options = quiet) =>
  pnpm(['exec', 'turbo', 'run', 'build', ...filters.map((filter) => `--filter=${filter}`)], options)

const TASKS = {
  start(args) {
    build(['@unmarshal/commits'])
    const sample = { COMMITS_DEFAULT_FILE: join(root, 'apps/commits/sample.json') }
    node('apps/commits/bin/commits.mjs', args, {
      cwd: process.env.INIT_CWD ?? process.cwd(),
      env: { ...env, ...sample },
    })
  },
  playground(args) {
    build(['@unmarshal/playground'])
    node('apps/playground/node_modules/vite/bin/vite.js', ['preview', ...args], {
      cwd: join(root, 'apps/playground'),
    })
  },
  build: () => build([], {}),
  test(args) {
    build(['./packages/*', '@unmarshal/commits', '@unmarshal/cookbook'])
    node('node_modules/vitest/vitest.mjs', ['run', ...args])
  },
  lint: (args) => pnpm(['exec', 'biome', 'check', '--error-on-warnings', ...args]),
  typecheck() {
    // These two hold generated source: the kernel, and the grammar of Go.
    node('packages/json/kernel/build.mjs', [])
    node('packages/generate/grammar/build.mjs', [])
    pnpm(['exec', 'tsc'])
  },
  bench(args) {
    build(['@unmarshal/bench'])
    node('tooling/bench/dist/main.js', args)
  },
  fuzz(args) {
    build(['@unmarshal/testing'])
    node('tooling/testing/dist/fuzz-main.js', args)
  },
  checks(args) {
    build([])
    node('tooling/checks/dist/main.js', args)
  },
  pnpm: (args) => pnpm(args),
}

const [task, ...args] = process.argv.slice(2)
if (process.stderr.isTTY) console.error('Installing and building. The first time takes about a minute.')
install()
TASKS[task](args)

import { execFile, spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))
export const PACKAGES: string[] = readdirSync(join(ROOT, 'packages'))

const { platform, arch } = process
/** The package that holds Node for this machine, and needs no install script. */
export const NODE: string = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`

export const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))

const scratch = mkdtempSync(join(tmpdir(), 'unmarshal-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

// What a user's shell would not have: the variables that `npm run` and our own scripts set.
const usersEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig)$)|UNMARSHAL_|NODE_PATH$)/.test(name),
  ),
)

/** Runs a command and gives what it printed. A failure is thrown, with its output. */
export const run = (
  cwd: string,
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): string => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...usersEnv, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? ''}${stdout}${stderr}`)
  return stdout.trim()
}

/** As `run`, for commands that go on side by side. */
export const start = (
  cwd: string,
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> =>
  new Promise((resolve, reject) => {
    const options = { cwd, env: { ...usersEnv, ...env }, maxBuffer: 2 ** 28 }
    execFile(command, args, options, (error, stdout) =>
      error ? reject(new Error(`in ${cwd}: ${error.message}${stdout}`)) : resolve(stdout.trim()),
    )
  })

export const write = (folder: string, files: Record<string, string>): void => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

export const fixture = (name: string): string =>
  readFileSync(join(ROOT, 'tooling/checks/fixtures', name), 'utf8')

/** An empty project outside the checkout, with these packages installed by npm. */
export const project = (...specs: string[]): string => {
  const folder = mkdtempSync(join(scratch, 'project-'))
  write(folder, { 'package.json': '{ "name": "user", "private": true, "type": "module" }' })
  if (specs.length) run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specs])
  return folder
}

export const once = <T>(make: () => T): (() => T) => {
  let made: T | undefined
  return () => {
    made ??= make()
    return made
  }
}

/** The variable that puts the commands of these packages before the machine's own. */
export const onPath = (...specs: string[]): NodeJS.ProcessEnv => ({
  PATH: join(project(...specs), 'node_modules/.bin') + delimiter + process.env.PATH,
})

const withPnpm = once(() =>
  onPath(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager),
)

export const pnpm = (cwd: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): string =>
  run(cwd, 'pnpm', args, {
    ...withPnpm(),
    UNMARSHAL_WORKSPACE: '1',
    TURBO_TELEMETRY_DISABLED: '1',
    ...env,
  })

/** A repository of its own with the working tree as it is, uncommitted changes too. */
export const copyOfRepository = (): string => {
  const copy = mkdtempSync(join(scratch, 'repository-'))
  for (const file of run(ROOT, 'git', ['ls-files', '--cached', '--others', '--exclude-standard']).split('\n'))
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file))
  for (const command of [
    'init -b main',
    'config user.name check',
    'config user.email check@example.org',
    'add --all',
    'commit --no-gpg-sign -m copy',
  ])
    run(copy, 'git', command.split(' '))
  return copy
}

/** The packed tarball of each package, by its folder's name. */
export const tarballs: () => Record<string, string> = once(() => {
  const folder = project()
  const pack = (name: string): string => {
    pnpm(join(ROOT, 'packages', name), ['pack', '--out', join(folder, `${name}.tgz`)])
    return join(folder, `${name}.tgz`)
  }
  return Object.fromEntries(PACKAGES.map((name) => [name, pack(name)]))
})

/** A project with all packages installed from their tarballs. */
export const userProject: () => string = once(() => project(...Object.values(tarballs())))

/** Each package's entry points: the name of the source file, and what users import. */
export const ENTRIES: { readonly name: string; readonly file: string; readonly specifier: string }[] =
  PACKAGES.flatMap((name) =>
    Object.keys(manifestOf(name).exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => ({
        name,
        file: subpath.slice(2) || 'index',
        specifier: `@unmarshal/${name}${subpath.slice(1)}`,
      })),
  )

// Projects outside the checkout, as a user would have them. They are removed when the process ends.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { once } from '@unmarshal/core/extend'
import { run, write } from './shell.ts'
import { PACKAGES, ROOT } from './workspace.ts'

const { platform, arch } = process
/** The package that holds Node for this machine, and needs no install script. */
export const NODE: string = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`

const scratch = mkdtempSync(join(tmpdir(), 'unmarshal-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** An empty project outside the checkout, with these packages installed by npm. */
export const project = (...specs: string[]): string => {
  const folder = mkdtempSync(join(scratch, 'project-'))
  write(folder, { 'package.json': '{ "name": "user", "private": true, "type": "module" }' })
  if (specs.length) run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specs])
  return folder
}

/** Installs these packages, and gives the variable that puts their commands before the machine's own. */
export const installTools = (...specs: string[]): NodeJS.ProcessEnv => ({
  PATH: join(project(...specs), 'node_modules/.bin') + delimiter + process.env.PATH,
})

const withPnpm = once(() =>
  installTools(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager),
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

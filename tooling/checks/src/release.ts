import { deepStrictEqual, ok } from 'node:assert'
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { runMainJob } from './main-job.ts'
import { copyOfRepository, PACKAGES, pnpm, project, run, write } from './shell.ts'

const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** A registry on loopback with no uplink, so that nothing can leave the machine through it. */
const startRegistry = async (port: number): Promise<ChildProcess> => {
  const folder = project('verdaccio@6.8')
  const packages = { '@unmarshal/*': { access: '$all', publish: '$all' } }
  write(folder, {
    'config.yaml': JSON.stringify({
      storage: './storage',
      uplinks: {},
      packages,
      web: { enable: false },
      log: { type: 'stdout', level: 'error' },
    }),
  })
  const registry = spawn(
    'node_modules/.bin/verdaccio',
    ['--config', 'config.yaml', '--listen', `127.0.0.1:${port}`],
    { cwd: folder, stdio: 'ignore' },
  )
  for (let tries = 0; tries < 150; tries++) {
    if (await fetch(`http://127.0.0.1:${port}/-/ping`).catch(() => undefined)) return registry
    await setTimeout(200)
  }
  registry.kill()
  throw new Error('the registry did not start')
}

const versionsIn = (copy: string): string[] =>
  PACKAGES.map(
    (name) => JSON.parse(readFileSync(join(copy, 'packages', name, 'package.json'), 'utf8')).version,
  )

export const release = async (): Promise<string> => {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}/`
  const npmrc = `@unmarshal:registry=${url}\n${url.slice(5)}:_authToken=rehearsal\n`
  const registry = await startRegistry(port)
  try {
    const copy = copyOfRepository()
    write(copy, { '.npmrc': npmrc })
    pnpm(copy, ['install', '--frozen-lockfile'])
    pnpm(copy, ['exec', 'turbo', 'run', 'build', '--filter=./packages/*'])

    const publishWith = (changed: string): string[] => {
      write(copy, { '.changeset/rehearsal.md': `---\n"@unmarshal/${changed}": patch\n---\n\nA rehearsal.\n` })
      pnpm(copy, ['exec', 'changeset', 'version'])
      // Each way in which a client picks its registry leads to ours.
      pnpm(copy, ['exec', 'changeset', 'publish', '--no-git-tag'], {
        npm_config_registry: url,
        npm_config_userconfig: join(copy, '.npmrc'),
      })
      return versionsIn(copy)
    }
    const first = publishWith('core')
    ok(!first.includes('0.0.0'), 'a package has no changeset for its first release')
    const second = publishWith('enum')
    deepStrictEqual(
      PACKAGES.filter((_, index) => first[index] !== second[index]),
      ['enum'],
      'a change to one package must release that one alone',
    )

    for (const install of [
      (folder: string, names: string[]) => run(folder, 'npm', ['install', ...names]),
      (folder: string, names: string[]) => pnpm(folder, ['add', ...names]),
    ]) {
      const [job, single] = [project(), project()]
      for (const folder of [job, single]) write(folder, { '.npmrc': npmrc })
      install(job, ['@unmarshal/core', '@unmarshal/path', '@unmarshal/json'])
      runMainJob(job)
      install(single, ['@unmarshal/enum'])
      const printed = run(single, process.execPath, [
        '-p',
        "require('@unmarshal/enum').enumOf(['a']).encode('a') + require('@unmarshal/enum/package.json').version",
      ])
      deepStrictEqual(printed, `a${second[PACKAGES.indexOf('enum')]}`)
    }
    return `published ${PACKAGES.length} packages, then enum alone; installed with npm and pnpm`
  } finally {
    registry.kill()
  }
}

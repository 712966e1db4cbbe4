import { deepStrictEqual, match, ok, rejects } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as c from '@unmarshal/core'
import { yaml } from '@unmarshal/yaml'
import { runMainJob } from './main-job.ts'
import { copyOfRepository, installTools, NODE, pnpm, project } from './projects.ts'
import { type Registry, startRegistry } from './registry.ts'
import { run, start, write } from './shell.ts'
import { manifestOf, PACKAGES, ROOT } from './workspace.ts'

const Job = c.struct({
  steps: c.array(
    c.partial(
      c.struct({
        run: c.string,
        with: c.partial(c.struct({ 'node-version': c.int, version: c.string, publish: c.string })),
      }),
    ),
  ),
})
const Workflow = yaml(c.struct({ jobs: c.struct({ version: Job, publish: Job }) }))

/** The Node and the commands of the release workflow, so that the rehearsal cannot drift from it. */
const readWorkflow = () => {
  const { jobs } = c.decodeOrThrow(Workflow, readFileSync(join(ROOT, '.github/workflows/release.yml')))
  const commandsOf = ({ steps }: c.TypeOf<typeof Job>): string[] =>
    steps.flatMap((step) => step.run ?? step.with?.version ?? step.with?.publish ?? [])
  const [node] = jobs.publish.steps.flatMap((step) => step.with?.['node-version'] ?? [])
  return { node, version: commandsOf(jobs.version), publish: commandsOf(jobs.publish) }
}

/** A copy in which each way that a client picks a registry for our packages leads to the gate. */
const copyFor = ({ gate }: Registry): string => {
  const copy = copyOfRepository()
  for (const name of PACKAGES) {
    const manifest = manifestOf(name)
    Object.assign(manifest.publishConfig, { registry: gate, '@unmarshal:registry': gate })
    write(copy, { [`packages/${name}/package.json`]: JSON.stringify(manifest) })
  }
  write(copy, { '.npmrc': `@unmarshal:registry=${gate}\n` })
  return copy
}

const latestIn = ({ url }: Registry): Promise<{ version: string; repository?: object }[]> =>
  Promise.all(PACKAGES.map(async (name) => (await fetch(`${url}@unmarshal/${name}/latest`)).json()))

/** The set-up in CONTRIBUTING.md, then two releases by the workflow. Gives the versions that they leave. */
const publishTwice = async (registry: Registry): Promise<string[]> => {
  const workflow = readWorkflow()
  const copy = copyFor(registry)
  // Node 24 comes with npm 11.
  const tools = installTools(`${NODE}@${workflow.node}`, 'npm@11')
  const sh = (commands: string[], env: NodeJS.ProcessEnv): Promise<string> =>
    start(copy, 'sh', ['-ec', commands.join('\n')], { ...tools, GITHUB_ACTIONS: undefined, ...env })
  const runner = {
    ...registry.identity,
    GITHUB_SERVER_URL: 'https://github.com',
    GITHUB_REPOSITORY: 'example/fork',
    NPM_CONFIG_PROVENANCE: 'false',
  }
  const version = (changed: string): Promise<string> => {
    write(copy, { '.changeset/rehearsal.md': `---\n"@unmarshal/${changed}": patch\n---\n\nA rehearsal.\n` })
    return sh(workflow.version, {})
  }

  const npmrc = readFileSync(join(copy, '.npmrc'), 'utf8')
  write(copy, { '.npmrc': `${npmrc}${registry.gate.replace('http:', '')}:_authToken=${registry.login}\n` })
  await sh(["npm run pnpm -- --filter './packages/*' publish --no-git-checks"], {})
  write(copy, { '.npmrc': npmrc })

  await version('core')
  await sh(workflow.publish, runner)
  const first = await latestIn(registry)
  for (const [index, name] of PACKAGES.entries()) {
    ok(first[index].version !== '0.0.0', `${name} has no changeset for its first release`)
    deepStrictEqual(first[index].repository, {
      type: 'git',
      url: 'git+https://github.com/example/fork.git',
      directory: `packages/${name}`,
    })
  }

  await version('enum')
  const lastStep = workflow.publish.slice(-1)
  await rejects(sh(lastStep, { ...runner, ACTIONS_ID_TOKEN_REQUEST_URL: undefined }), /ENEEDAUTH/)
  await rejects(sh(lastStep, { ...runner, NPM_CONFIG_PROVENANCE: 'true' }), /IDENTITY_TOKEN_READ_ERROR/)
  ok(registry.audiences.has('sigstore'), 'npm did not try to sign provenance')
  // The action finds what to tag and release by this line.
  match(await sh(lastStep, runner), /New tag:\s+@unmarshal\/enum@/)
  const second = (await latestIn(registry)).map(({ version }) => version)
  deepStrictEqual(
    PACKAGES.filter((_, index) => first[index].version !== second[index]),
    ['enum'],
    'a change to one package must release that one alone',
  )
  return second
}

const installFrom = ({ url }: Registry, versions: string[]): void => {
  for (const install of [
    (folder: string, names: string[]) => run(folder, 'npm', ['install', '--no-audit', ...names]),
    (folder: string, names: string[]) => pnpm(folder, ['add', ...names]),
  ]) {
    const installed = (...names: string[]): string => {
      const folder = project()
      write(folder, { '.npmrc': `@unmarshal:registry=${url}\n` })
      install(
        folder,
        names.map((name) => `@unmarshal/${name}`),
      )
      return folder
    }
    runMainJob(installed('core', 'path', 'json'))
    // Their peers are not named, and must come with them.
    const folder = installed('enum', 'arbitrary', 'generate')
    const printed = run(folder, process.execPath, [
      '-p',
      `require('@unmarshal/arbitrary').sample(require('@unmarshal/enum').enumOf(['a']), { seed: 1, count: 1 }) +
        require('@unmarshal/enum/package.json').version`,
    ])
    deepStrictEqual(printed, `a${versions[PACKAGES.indexOf('enum')]}`)
    write(folder, { 'a.json': '{"id":7}' })
    match(run(folder, 'node_modules/.bin/unmarshal', ['a.json', '--name', 'A']), /export const A\b/)
  }
}

export const release = async (): Promise<string> => {
  const registry = await startRegistry()
  try {
    installFrom(registry, await publishTwice(registry))
    return `published ${PACKAGES.length} packages with \`repository\` and no token, then enum alone; installed with npm and pnpm`
  } finally {
    registry.stop()
  }
}

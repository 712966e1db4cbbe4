import { deepStrictEqual, ok } from 'node:assert'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { project, userProject } from './projects.ts'
import { run, write } from './shell.ts'
import { ROOT } from './workspace.ts'

// The recorded commits are from 2020. They fit the old release, and lack only `verified_at` for the current one.
const [CURRENT, OLD] = ['24.0.0', '17.0.0']
const COMMITS = join(ROOT, '../shared/data/github-commits.json')

const READ_COMMITS = `import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
const { Commit } = await import(process.argv[2])
const result = json(c.array(Commit)).decode(readFileSync(process.argv[3]))
const lines = c.isRight(result)
  ? result.right.map(({ sha, commit }) => sha + ' ' + commit.author.name)
  : c.issues(result.left).map(({ code, path }) => code + ' ' + path.join('.'))
console.log(lines.join('\\n'))`

const COUNT_CODECS = `import * as all from './out/all.js'
console.log(Object.values(all).filter((codec) => codec.decode(null)._tag).length)`

interface Commit {
  sha: string
  commit: { author: { name: string }; verification: { verified_at?: null } }
}

const descriptionOf = (version: string): string =>
  join(project(`@octokit/openapi@${version}`), 'node_modules/@octokit/openapi/generated/api.github.com.json')

/** The command on GitHub's own description of its API. */
export const openapi = (): string => {
  const description = descriptionOf(CURRENT)
  const generate = (...args: string[]): string => run(userProject(), 'node_modules/.bin/unmarshal', args)
  const folder = join(userProject(), 'openapi')
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], outDir: 'out' }
  const modules = {
    'all.ts': generate(description),
    'commit.ts': generate(description, '--only', 'commit'),
    'old-commit.ts': generate(descriptionOf(OLD), '--only', 'commit'),
  }
  write(folder, {
    ...modules,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(modules) }),
    'read-commits.js': READ_COMMITS,
    'count-codecs.js': COUNT_CODECS,
  })
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), [])

  const schemas = Object.keys(JSON.parse(readFileSync(description, 'utf8')).components.schemas).length
  const codecs = Number(run(folder, process.execPath, ['count-codecs.js']))
  ok(codecs >= schemas, `${schemas} schemas gave only ${codecs} codecs`)
  const summary = `GitHub's ${schemas} schemas give ${codecs} codecs that compile and load`
  if (!existsSync(COMMITS)) return `${summary}; reading its commits is skipped, as that file is absent`

  const read = (module: string, file: string): string[] =>
    run(folder, process.execPath, ['read-commits.js', `./out/${module}.js`, file]).split('\n')
  const commits: Commit[] = JSON.parse(readFileSync(COMMITS, 'utf8'))
  const expected = commits.map(({ sha, commit }) => `${sha} ${commit.author.name}`)
  deepStrictEqual(read('old-commit', COMMITS), expected)
  deepStrictEqual(
    read('commit', COMMITS),
    commits.map((_, index) => `missing ${index}.commit.verification.verified_at`),
  )
  for (const { commit } of commits) commit.verification.verified_at = null
  write(folder, { 'completed.json': JSON.stringify(commits) })
  deepStrictEqual(read('commit', 'completed.json'), expected)
  return `${summary}, and Commit reads ${commits.length} real commits`
}

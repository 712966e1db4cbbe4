import { ok, strictEqual } from 'node:assert'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { project, ROOT, run, userProject, write } from './shell.ts'

// The recorded commits are from 2020. Later releases require `verified_at`, which GitHub did not send then.
const DESCRIPTION = '@octokit/openapi@17.0.0'
const COMMITS = join(ROOT, '../shared/data/github-commits.json')

const READ_COMMITS = `import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { Commit } from './out/commit.js'
const commits = c.decodeOrThrow(json(c.array(Commit)), readFileSync(process.argv[2]))
console.log(commits.map(({ sha, commit }) => sha + ' ' + commit.author.name).join())`

const COUNT_CODECS = `import * as all from './out/all.js'
console.log(Object.values(all).filter((codec) => codec.decode(null)._tag).length)`

/** The command on GitHub's own description of its API. */
export const openapi = (): string => {
  const description = join(
    project(DESCRIPTION),
    'node_modules/@octokit/openapi/generated/api.github.com.json',
  )
  const generate = (...args: string[]): string =>
    run(userProject(), 'node_modules/.bin/unmarshal', [description, ...args])
  const folder = join(userProject(), 'openapi')
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], outDir: 'out' }
  write(folder, {
    'commit.ts': generate('--only', 'commit'),
    'all.ts': generate(),
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['commit.ts', 'all.ts'] }),
    'read-commits.js': READ_COMMITS,
    'count-codecs.js': COUNT_CODECS,
  })
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), [])

  const schemas = Object.keys(JSON.parse(readFileSync(description, 'utf8')).components.schemas).length
  const codecs = Number(run(folder, process.execPath, ['count-codecs.js']))
  ok(codecs >= schemas, `${schemas} schemas gave only ${codecs} codecs`)
  const summary = `GitHub's ${schemas} schemas give ${codecs} codecs that compile and load`
  if (!existsSync(COMMITS)) return `${summary}; reading its commits is skipped, as that file is absent`

  const commits: { sha: string; commit: { author: { name: string } } }[] = JSON.parse(
    readFileSync(COMMITS, 'utf8'),
  )
  strictEqual(
    run(folder, process.execPath, ['read-commits.js', COMMITS]),
    commits.map(({ sha, commit }) => `${sha} ${commit.author.name}`).join(),
  )
  return `${summary}, and Commit reads ${commits.length} real commits`
}

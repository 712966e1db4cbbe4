import { deepStrictEqual, strictEqual } from 'node:assert'
import { join } from 'node:path'
import { runMainJob } from './main-job.ts'
import { fixture, PACKAGES, project, ROOT, run, tarballs, userProject, write } from './shell.ts'

/** For each package, an expression on it (`it`) and core (`c`), and what that prints. */
const USES: Record<string, [code: string, printed: string]> = {
  core: ["it.decodeOrThrow(it.numberFromString, '7')", '7'],
  enum: ['it.enumByName({ A: 1 }).encode(1)', 'A'],
  path: ["c.struct({ x: it.at('a.b', c.int) }).encode({ x: 7 }).a.b", '7'],
  refine: ['c.pipe(c.int, it.clamp({ max: 7 })).encode(9)', '7'],
  values: ["it.duration.decode('PT7S').right", '7000'],
  form: ["it.form(c.struct({ a: c.int })).decode('a=7').right.a", '7'],
  json: ['it.json(c.struct({ a: c.int })).decode(\'{"a":7}\'.padEnd(999)).right.a', '7'],
  yaml: ["it.yaml(c.struct({ a: c.int })).decode('a: 7').right.a", '7'],
  'json-schema': ['it.toJsonSchema(c.string).type', 'string'],
  jsonenums: ["await it.main(['-type=Pill'])", '0'],
}

const eachAlone = (): void => {
  for (const name of PACKAGES) {
    const [code, printed] = USES[name]
    const folder = project(
      ...new Set(['core', ...(name === 'jsonenums' ? ['enum'] : []), name].map((part) => tarballs()[part])),
    )
    const body = `(async () => console.log(String(${code})))()`
    write(folder, {
      'pill.ts': 'export const enum Pill { A }',
      'use.mjs': `import * as c from '@unmarshal/core'; import * as it from '@unmarshal/${name}'; ${body}`,
      'use.cjs': `const c = require('@unmarshal/core'), it = require('@unmarshal/${name}'); ${body}`,
    })
    for (const file of ['use.mjs', 'use.cjs'])
      strictEqual(run(folder, process.execPath, [file]), printed, `${name}, ${file}`)
    if (name === 'jsonenums') run(folder, 'node_modules/.bin/jsonenums', ['-type=Pill', '--check'])
    const tools = join(ROOT, 'tooling/checks')
    run(tools, 'node_modules/.bin/publint', ['--strict', tarballs()[name]])
    run(tools, 'node_modules/.bin/attw', [tarballs()[name]])
  }
}

const bothBuildsTogether = (): void => {
  write(userProject(), {
    'mixed.mjs': `import { createRequire } from 'node:module'
      import * as c from '@unmarshal/core'
      import { json } from '@unmarshal/json'
      const require = createRequire(import.meta.url)
      const [old, { at }] = [require('@unmarshal/core'), require('@unmarshal/path')]
      const Mixed = json(c.array(c.extend(old.struct({ id: at('a.id', old.bigint) }), { tags: old.array(old.union([c.int, old.string])) })))
      const text = (tag) => ('[{"a":{"id":9007199254740993},"tags":[' + tag + ']}]').padEnd(999)
      for (const use of [1, 2, 3]) console.log(Mixed.encode(Mixed.decode(text(1)).right), old.formatErrors(Mixed.decode(text(null)).left))`,
  })
  const line =
    '[{"a":{"id":9007199254740993},"tags":[1]}] $[0].tags[0]: expected an integer or a string, got null (line 1, column 39)'
  deepStrictEqual(run(userProject(), process.execPath, ['mixed.mjs']).split('\n'), [line, line, line])
}

/** Compiles the fixture of types in a project, as ESM and CJS under `nodenext`, and under `bundler`. */
export const checkTypes = (folder: string, tsc: string, source: string): void => {
  write(folder, { 'types.mts': source, 'types.cts': source })
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    outDir: 'out',
  }
  const projects = [
    { compilerOptions: { ...compilerOptions, module: 'nodenext' }, files: ['types.mts', 'types.cts'] },
    {
      compilerOptions: { ...compilerOptions, module: 'esnext', moduleResolution: 'bundler' },
      files: ['types.mts'],
    },
  ]
  for (const config of projects) {
    write(folder, { 'tsconfig.json': JSON.stringify(config) })
    run(folder, tsc, [])
  }
}

export const installs = (): string => {
  eachAlone()
  runMainJob(userProject())
  bothBuildsTogether()
  const versions = ['5.9', '6', '7'].map((version) => {
    const tsc = join(project(`typescript@${version}`), 'node_modules/.bin/tsc')
    checkTypes(userProject(), tsc, fixture('types.ts.txt'))
    return run(ROOT, tsc, ['--version']).replace('Version ', '')
  })
  return `${PACKAGES.length} tarballs from ESM and CJS, publint, attw, and types on TypeScript ${versions.join(', ')}`
}

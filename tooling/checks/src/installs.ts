import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import { join } from 'node:path'
import { runMainJob } from './main-job.ts'
import { project, tarballs, userProject } from './projects.ts'
import { run, write } from './shell.ts'
import { ENTRIES, fixture, manifestOf, PACKAGES, ROOT } from './workspace.ts'

const SCOPE = '@unmarshal/'
const GO = 'package api\n\ntype Order struct {\n\tID int32 `json:"id"`\n}\n'

/** For each entry point, an expression on it (`it`) and core (`c`), and what that prints. */
const USES: Record<string, [code: string, printed: string]> = {
  core: ["it.decodeOrThrow(it.numberFromString, '7')", '7'],
  'core/extend': ["it.defineCodec({ name: 'n', decode: Number, encode: String }).decode('7').right", '7'],
  'core/format': [
    "it.defineFormat({ name: 'N', mediaType: 'text/plain', read: (text) => ({ value: +text }), write: String })(c.int).decode('7').right",
    '7',
  ],
  enum: ['it.enumByName({ A: 1 }).encode(1)', 'A'],
  path: ["c.struct({ x: it.at('a.b', c.int) }).encode({ x: 7 }).a.b", '7'],
  refine: ['c.pipe(c.int, it.clamp({ max: 7 })).encode(9)', '7'],
  values: ["it.duration.decode('PT7S').right", '7000'],
  form: ["it.form(c.struct({ a: c.int })).decode('a=7').right.a", '7'],
  json: ['it.json(c.struct({ a: c.int })).decode(\'{"a":7}\'.padEnd(999)).right.a', '7'],
  yaml: ["it.yaml(c.struct({ a: c.int })).decode('a: 7').right.a", '7'],
  'json-schema': ['it.fromJsonSchema(it.toJsonSchema(c.int)).decode(7).right', '7'],
  jsonenums: ["await it.main(['-type=Pill'])", '0'],
  arbitrary: ['it.sample(c.literal(7), { seed: 1, count: 2 })', '7,7'],
  generate: ["await it.main(['./go', '--out', 'order.ts'])", '0'],
  'generate/samples': ["it.fromSamples([{ a: 7 }], { name: 'A' }).codec.decode({ a: 7 }).right.a", '7'],
}

/** Uses each entry point of these packages from ESM and from CJS. */
export const useEach = (folder: string, names: string[], scope: string): void => {
  for (const { specifier } of ENTRIES.filter(({ name }) => names.includes(name))) {
    const entry = specifier.replace(SCOPE, '')
    ok(entry in USES, `this check has no use of ${specifier}`)
    const [code, printed] = USES[entry]
    const body = `(async () => console.log(String(${code})))()`
    write(folder, {
      'pill.ts': 'export const enum Pill { A }',
      'go/order.go': GO,
      'use.mjs': `import * as c from '${scope}core'; import * as it from '${scope}${entry}'; ${body}`,
      'use.cjs': `const c = require('${scope}core'), it = require('${scope}${entry}'); ${body}`,
    })
    for (const file of ['use.mjs', 'use.cjs'])
      strictEqual(run(folder, process.execPath, [file]), printed, `${entry}, ${file}`)
  }
}

/** What the command `unmarshal` writes from a sample, a schema and Go must compile and decode in that project. */
export const useGenerator = (folder: string, tsc: string): void => {
  const sources = { sample: 'sample.json', schema: 'schema.yaml', go: './go' }
  write(folder, {
    'sample.json': '{"id":7}',
    'schema.yaml':
      '$schema: https://json-schema.org/draft/2020-12/schema\ntype: object\nproperties: {id: {type: integer}}',
    'go/order.go': GO,
  })
  for (const [kind, source] of Object.entries(sources)) {
    const args = kind === 'go' ? [source] : [source, '--name', 'Order']
    const use = "console.log(Order.decode({ id: 7 })._tag, Order.decode({ id: 'x' })._tag)"
    write(folder, { [`${kind}.ts`]: `${run(folder, 'node_modules/.bin/unmarshal', args)}\n${use}` })
  }
  const kinds = Object.keys(sources)
  run(folder, tsc, ['--strict', '--module', 'nodenext', ...kinds.map((kind) => `${kind}.ts`)])
  for (const kind of kinds) strictEqual(run(folder, process.execPath, [`${kind}.js`]), 'Right Left', kind)
}

/** A package and those of ours that it needs. No registry has them, so npm cannot add them itself. */
const withPeers = (name: string): string[] => {
  const { dependencies, peerDependencies } = manifestOf(name)
  const ours = Object.keys({ ...dependencies, ...peerDependencies }).filter((peer) => peer.startsWith(SCOPE))
  return [...new Set([name, ...ours.flatMap((peer) => withPeers(peer.slice(SCOPE.length)))])]
}

const eachAlone = (): void => {
  const tools = join(ROOT, 'tooling/checks')
  for (const name of PACKAGES) {
    const folder = project(...withPeers(name).map((part) => tarballs()[part]))
    useEach(folder, [name], SCOPE)
    if (name === 'jsonenums') run(folder, 'node_modules/.bin/jsonenums', ['-type=Pill', '--check'])
    if (name === 'generate') useGenerator(folder, join(ROOT, 'node_modules/.bin/tsc'))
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

/** The fixture of types, which also exports each entry point of these packages whole. */
export const typesOf = (names: string[], scope: string): string => {
  const entries = ENTRIES.filter(({ name }) => names.includes(name))
  const exports = entries.map(({ specifier }, index) => `export * as entry${index} from '${specifier}'\n`)
  return (fixture('types.ts.txt') + exports.join('')).replaceAll(SCOPE, scope)
}

/** Compiles a source in a project: as ESM and CJS under `nodenext`, under `bundler`, and under `node10`. */
export const checkTypes = (folder: string, tsc: string, source: string): void => {
  write(folder, { 'types.mts': source, 'types.cts': source, 'types.ts': source })
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    outDir: 'out',
  }
  const projects: object[] = [
    { compilerOptions: { ...compilerOptions, module: 'nodenext' }, files: ['types.mts', 'types.cts'] },
    {
      compilerOptions: { ...compilerOptions, module: 'esnext', moduleResolution: 'bundler' },
      files: ['types.mts'],
    },
  ]
  // TypeScript 6 deprecates `node10`, and 7 no longer has it.
  const major = Number(run(folder, tsc, ['--version']).match(/\d+/))
  const node10 = {
    module: 'commonjs',
    moduleResolution: 'node10',
    ignoreDeprecations: `${major}.0`,
    // fast-check's own declarations fail without this. `skipLibCheck` would hide faults in ours too.
    paths: { 'pure-rand/*': ['./node_modules/pure-rand/lib/*'] },
  }
  if (major < 7) projects.push({ compilerOptions: { ...compilerOptions, ...node10 }, files: ['types.ts'] })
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
    checkTypes(userProject(), tsc, typesOf(PACKAGES, SCOPE))
    return run(ROOT, tsc, ['--version']).replace('Version ', '')
  })
  return `${PACKAGES.length} tarballs with ${ENTRIES.length} entry points from ESM and CJS, publint, attw, and types on TypeScript ${versions.join(', ')}, before 7 also under node10`
}

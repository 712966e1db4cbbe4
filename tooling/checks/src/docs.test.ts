import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { write } from './shell.ts'
import { ENTRIES, PACKAGES, ROOT } from './workspace.ts'

const read = (file) => readFileSync(join(ROOT, file), 'utf8')
const under = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...under('docs', /\.md$/),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'apps')).map((name) => `apps/${name}/README.md`),
]

const CLAIM = /^( *)(for await \(.*?\)\) )?(\S.*?) \/\/ => (.*)$/gm

/** `x // => y` becomes `;same(x, y)`. As the body of a loop, it must not start with that semicolon. */
const asserting = (code) => {
  const assertion = (_, margin, loop, expression, value) =>
    `${margin}${loop ?? ';'}same(${expression}, ${value})`
  return `import { deepStrictEqual as same } from 'node:assert'\n${code.replace(CLAIM, assertion)}`
}

/** The blocks of a page are one program, so a later one may use what an earlier one defined. */
const programOf = (page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code).join('\n')

const valuesOf = async ({ name, file }) =>
  Object.keys(await import(`../../../packages/${name}/src/${file}.ts`))

/** An example in a doc comment sees core as `c`, and the exports of its own package's other entry points. */
const examplesOf = async (name) => {
  const entries = ENTRIES.filter((entry) => entry.name === name && entry.specifier !== '@unmarshal/core')
  const imports = await Promise.all(
    entries.map(async (entry) => `import { ${await valuesOf(entry)} } from '${entry.specifier}'`),
  )
  const comments = under(`packages/${name}/src`, /(?<!test|test-d)\.ts$/).flatMap((file) => [
    ...read(file).matchAll(/@example\n(.*?) \*\//gs),
  ])
  const blocks = comments.map(([, code]) => `{\n${code.replace(/^ \* ?/gm, '')}}`)
  return blocks.length ? ["import * as c from '@unmarshal/core'", ...imports, ...blocks].join('\n') : ''
}

test('the code in the docs and in doc comments compiles, and gives what it says', async () => {
  const folder = join(ROOT, 'tooling/checks/.scratch/docs')
  const programs = [
    ...pages.map((page) => [page, programOf(page)]),
    ...(await Promise.all(PACKAGES.map(async (name) => [`examples/${name}`, await examplesOf(name)]))),
  ]
  const files = programs
    .filter(([, code]) => code)
    .map(([name, code]) => [`${name.replaceAll('/', '_')}.ts`, asserting(code)])
  const claims = (list, mark) => list.reduce((sum, [, code]) => sum + code.split(mark).length - 1, 0)
  expect(claims(programs, '// =>')).toBeGreaterThan(50)
  expect(claims(files, 'same(')).toBe(claims(programs, '// =>'))
  rmSync(folder, { recursive: true, force: true })
  write(folder, Object.fromEntries(files))

  const flags = '--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(
    ' ',
  )
  const compiler = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...files.map(([name]) => name)],
    { cwd: folder, encoding: 'utf8' },
  )
  expect(compiler.stdout).toBe('')
  for (const [name] of files) execFileSync(process.execPath, [name.replace(/ts$/, 'js')], { cwd: folder })
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const targets = [
    ...read(page)
      .replace(/^```.*?^```|`[^`\n]*`/gms, '')
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
  ].map(([, target]) => target)
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([])
})

test.each(PACKAGES)('the README of %s has no link that a registry would break', (name) => {
  expect(read(`packages/${name}/README.md`)).not.toContain('](../')
})

const PAGES_OF_ENTRIES = { extend: 'docs/extending.md', format: 'docs/formats.md' }

test.each(ENTRIES)('the docs name every value whose home is $specifier', async (entry) => {
  const { name, file } = entry
  const docs = read(PAGES_OF_ENTRIES[file] ?? `packages/${name}/README.md`)
  const others = ENTRIES.filter((other) => file === 'index' && other.name === name && other !== entry)
  const moved = (await Promise.all(others.map(valuesOf))).flat()
  const exported = (await valuesOf(entry)).filter((value) => !moved.includes(value))
  expect(exported.filter((value) => !new RegExp(`\`${value}\\b`).test(docs))).toEqual([])
})

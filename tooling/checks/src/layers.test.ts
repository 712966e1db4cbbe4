import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { PACKAGES, ROOT } from './workspace.ts'

const CORE = join(ROOT, 'packages/core/src')

/** From the bottom. Each may import from those before it. */
const LAYERS = ['ground', 'words', 'walks', 'engine', 'codec', 'kinds', 'formats']

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /(?<!test|test-d)\.ts$/.test(name))
    .map((name) => join(folder, name))

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?:type )?\{([^}]*)\} from '(.*)'/gm)].map(
    ([, list, from]) => ({
      from,
      names: list.replace(/ as \w+/g, '').match(/\w+(?=\s*(,|$))/g),
    }),
  )

const layerOf = (file) => LAYERS.indexOf(relative(CORE, file).split(sep)[0])
const targetsOf = (file) =>
  importsOf(file)
    .filter(({ from }) => from.startsWith('.'))
    .map(({ from }) => join(dirname(file), from))

test('no file of core imports from a layer above its own, not even a type', () => {
  expect(readdirSync(CORE).sort()).toEqual([...LAYERS, 'extend.ts', 'format.ts', 'index.ts'].sort())
  const imports = LAYERS.flatMap((layer) => sourcesIn(join(CORE, layer))).flatMap((file) =>
    targetsOf(file).map((target) => [file, target]),
  )
  expect(imports.length).toBeGreaterThan(200)
  expect(imports.filter(([file, target]) => layerOf(target) < 0 || layerOf(target) > layerOf(file))).toEqual(
    [],
  )
})

test('our own packages import each name from its home, and the docs of that home list it', () => {
  const pages = {
    '@unmarshal/core': 'packages/core/README.md',
    '@unmarshal/core/extend': 'docs/extending.md',
    '@unmarshal/core/format': 'docs/formats.md',
  }
  const deprecated = [
    ...readFileSync(join(CORE, 'index.ts'), 'utf8').matchAll(/@deprecated.*\s+(?:type )?(\w+)/g),
  ].map(([, name]) => name)
  const used = PACKAGES.flatMap((name) => sourcesIn(join(ROOT, 'packages', name, 'src')))
    .flatMap(importsOf)
    .flatMap(({ from, names }) => (from in pages ? names.map((name) => [from, name]) : []))
  expect(Math.min(used.length, deprecated.length)).toBeGreaterThan(40)
  expect(used.filter(([from, name]) => from === '@unmarshal/core' && deprecated.includes(name))).toEqual([])
  const isListed = ([from, name]) =>
    new RegExp(`\`${name}\\b`).test(readFileSync(join(ROOT, pages[from]), 'utf8'))
  expect(used.filter((use) => !isListed(use))).toEqual([])
})

// The codecs that `unmarshal` writes from Go source, against Go's own encoding/json.
import { deepStrictEqual, ok } from 'node:assert'
import { cpSync, existsSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as c from '@unmarshal/core'
import { json, rawJson } from '@unmarshal/json'
import { project } from './projects.ts'
import { run, write } from './shell.ts'
import { ROOT } from './workspace.ts'

/** Debian's golang-github-opencontainers-image-spec-dev has this, among the other sources that Debian installs. */
const DEBIAN = '/usr/share/gocode'
const REAL = 'github.com/opencontainers/image-spec/specs-go/v1'
const FIXTURE = 'example.test/shop/api'

const MODES = { default: [], strict: ['--strict'], camel: ['--camel'] }

type Codecs = Record<string, c.Codec<unknown>>

/** A text of Go's, and what a codec made of it. */
interface Case {
  readonly Type: string
  readonly Theirs: string
  readonly Ours?: string
}

/** Generates a module in each mode, compiles them, and gives their exports. */
const generated = async (source: string, name: string): Promise<Record<keyof typeof MODES, Codecs>> => {
  // Here the modules find the workspace's packages.
  const folder = join(ROOT, 'tooling/checks/.scratch/go', name)
  const unmarshal = join(ROOT, 'packages/generate/bin/unmarshal.mjs')
  const modes = Object.keys(MODES)
  rmSync(folder, { recursive: true, force: true })
  for (const [mode, options] of Object.entries(MODES))
    write(folder, { [`${mode}.ts`]: run(ROOT, process.execPath, [unmarshal, source, ...options]) })
  const flags =
    '--ignoreConfig --strict --noUnusedLocals --skipLibCheck --module nodenext --target es2022'.split(' ')
  run(folder, process.execPath, [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    ...flags,
    ...modes.map((mode) => `${mode}.ts`),
  ])
  const load = async (mode: string) => [mode, await import(pathToFileURL(join(folder, `${mode}.js`)).href)]
  return Object.fromEntries(await Promise.all(modes.map(load)))
}

/** Builds a Go program on these types of a package, and gives a way to run it. */
const probeOf = (workspace: string, path: string, types: readonly string[]) => {
  const main = `package main
import ("probe"; it "${path}")
func main() { probe.Main(${types.map((type) => `new(it.${type})`)}) }`
  write(workspace, { 'src/main/main.go': main })
  run(workspace, 'go', ['build', '-o', 'main', 'main'], {
    GO111MODULE: 'off',
    GOFLAGS: '',
    GOPATH: workspace + delimiter + DEBIAN,
  })
  return (...args: string[]) => JSON.parse(run(workspace, join(workspace, 'main'), args)) ?? []
}

const rewritten = (codec: c.Codec<unknown>, { Type, Theirs }: Case): Case => {
  const result = json(codec).decode(Theirs)
  if (c.isLeft(result)) throw new Error(`${Type} does not read ${Theirs}\n${c.formatErrors(result.left)}`)
  return { Type, Theirs, Ours: json(codec).encode(result.right) }
}

const Entries = json(c.record(c.string, rawJson))

/** The text of an object without each of its keys in turn, and with `null` there. */
const variantsOf = (text: string): { key: string; without: string; withNull: string }[] => {
  const entries = Object.entries(c.decodeOrThrow(Entries, text))
  const textOf = (list: [string, string][]): string => Entries.encode(Object.fromEntries(list))
  return entries.map(([key]) => ({
    key,
    without: textOf(entries.filter(([other]) => other !== key)),
    withNull: textOf([...entries, [key, 'null']]),
  }))
}

/** `--strict` refuses an object without a key exactly where Go wrote that key every time. */
const checkDemands = (codec: c.Codec<unknown> & c.StructLike, cases: readonly Case[]): void => {
  const variants = cases.map(({ Theirs }) => variantsOf(Theirs))
  for (const { key, without } of new Map(variants.flat().map((each) => [each.key, each])).values()) {
    const isAlways = variants.every((list) => list.some((each) => each.key === key))
    // `unknown` takes an absent value too.
    if (codec.props[key] !== c.unknown)
      ok(
        c.isLeft(json(codec).decode(without)) === isAlways,
        `${cases[0].Type}.${key}: Go always writes it: ${isAlways}`,
      )
  }
}

const checkPackage = async (
  workspace: string,
  home: string,
  path: string,
  count: number,
): Promise<string> => {
  const source = join(home, 'src', path)
  const modules = await generated(source, path.split('/')[1])
  const declared = run(workspace, 'go', ['doc', '-short', path], {
    GO111MODULE: 'off',
    GOPATH: home + delimiter + DEBIAN,
  })
  const types = [...declared.matchAll(/^type (\w+) (?!=|interface|func)/gm)].map(([, name]) => name)
  const probe = probeOf(workspace, path, types)
  const written: Case[] = probe('write', String(count))
  deepStrictEqual(
    types.filter((type) => !written.some(({ Type }) => Type === type)),
    [],
    'Go wrote no value of these types',
  )

  const cases = Object.values(modules).flatMap((codecs) =>
    written.map((each) => rewritten(codecs[each.Type], each)),
  )
  for (const type of types) {
    const [lenient, strict] = [modules.default[type], modules.strict[type]]
    if (!('props' in strict)) continue
    const own = written.filter(({ Type }) => Type === type)
    checkDemands(strict as typeof strict & c.StructLike, own)
    for (const { without, withNull } of own.slice(-3).flatMap(({ Theirs }) => variantsOf(Theirs)))
      for (const Theirs of [without, withNull]) cases.push(rewritten(lenient, { Type: type, Theirs }))
  }
  write(workspace, { 'cases.json': JSON.stringify(cases) })
  const faults: string[] = probe('compare', 'cases.json')
  ok(
    !faults.length,
    `Go reads ${faults.length} of ${cases.length} texts as other values\n${faults.slice(0, 3).join('\n')}`,
  )
  return `${cases.length} round trips of ${types.length} types`
}

export const go = async (): Promise<string> => {
  ok(
    existsSync(join(DEBIAN, 'src', REAL)),
    "it needs Debian's golang-go and golang-github-opencontainers-image-spec-dev",
  )
  const workspace = project()
  const fixtures = join(ROOT, 'tooling/checks/fixtures/go')
  cpSync(join(fixtures, 'shop'), join(workspace, 'src/example.test/shop'), { recursive: true })
  cpSync(join(fixtures, 'probe'), join(workspace, 'src/probe'), { recursive: true })
  const ours = await checkPackage(workspace, workspace, FIXTURE, 200)
  const real = await checkPackage(workspace, DEBIAN, REAL, 200)
  return `with ${run(workspace, 'go', ['env', 'GOVERSION'])}, ${ours} of the fixture, and ${real} of the OCI image specification`
}

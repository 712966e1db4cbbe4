import { readdirSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { userProject } from './projects.ts'
import { start, write } from './shell.ts'
import { fixture, ROOT } from './workspace.ts'

const FIXTURES = join(ROOT, 'tooling/checks/fixtures')
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')
const TYPE_ROOTS = join(ROOT, 'node_modules/@types')

/** A release's files by their paths in a user's project, where a source has no `.txt`. */
const filesOf = (release: string): Record<string, string> =>
  Object.fromEntries(
    readdirSync(join(FIXTURES, release), { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(FIXTURES, release, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/').replace(/\.ts\.txt$/, '.ts'), fixture(join(release, path))]),
  )

/** The released names that their package no longer exports, or that no source uses beyond importing them. */
const faultsOfExports = (folder: string, sources: string[], released: Record<string, string[]>): string[] => {
  const packages = Object.keys(released)
  write(folder, {
    'roots.ts': packages.map((name, index) => `import * as _${index} from '${name}'`).join('\n'),
  })
  const paths = ['roots.ts', ...sources].map((source) => join(folder, source))
  const program = ts.createProgram(paths, {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  })
  const [roots, ...files] = paths.map((path) => program.getSourceFile(path) as ts.SourceFile)
  const checker = program.getTypeChecker()
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  const names = new Set(Object.values(released).flat())
  const used = new Set<ts.Symbol>()
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && names.has(node.text) && checker.getSymbolAtLocation(node)
    if (symbol) used.add(resolved(symbol))
    if (!ts.isImportDeclaration(node)) node.forEachChild(visit)
  }
  files.forEach(visit)

  return packages.flatMap((name, index) => {
    const root = checker.getSymbolAtLocation(
      (roots.statements[index] as ts.ImportDeclaration).moduleSpecifier,
    )
    return released[name].flatMap((exported) => {
      const symbol = root && checker.tryGetMemberInModuleExports(exported, root)
      if (!symbol) return `${name} no longer exports ${exported}`
      return used.has(resolved(symbol)) ? [] : `no program uses ${exported} of ${name}`
    })
  })
}

/** Returns the string literals of a TypeScript source. */
const stringsIn = (source: string): string[] => {
  const strings: string[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) strings.push(node.text)
    node.forEachChild(visit)
  }
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest))
  return strings
}

/**
 * Returns a message for each flag in `flags.json` that its command's program does not use. A flag counts as used when
 * `commands/NAME.ts` has it as a string of its own, such as `'--out'` or `'--out=a.ts'`.
 */
const faultsOfFlags = (files: Record<string, string>): string[] => {
  // The first release was frozen without a list of flags.
  const released: Record<string, string[]> = JSON.parse(files['flags.json'] ?? '{}')
  return Object.entries(released).flatMap(([command, flags]) => {
    const used = new Set(stringsIn(files[`commands/${command}.ts`] ?? '').map((text) => text.split('=')[0]))
    return flags.filter((flag) => !used.has(flag)).map((flag) => `no program uses ${flag} of ${command}`)
  })
}

/** The lines that only one of two outputs has. */
const difference = (expected: string, printed: string): string => {
  const [before, now] = [expected, printed].map((text) => text.split('\n'))
  const lines = [
    ...before.filter((line) => !now.includes(line)).map((line) => `- ${line}`),
    ...now.filter((line) => !before.includes(line)).map((line) => `+ ${line}`),
  ]
  return lines.join('\n') || 'the same lines, in another order or number'
}

/** Runs a compiled source, and throws unless it prints what was recorded. */
const runProgram = async (folder: string, source: string, files: Record<string, string>): Promise<void> => {
  const printed = await start(folder, process.execPath, [join('out', source.replace(/ts$/, 'js'))], {
    JSONENUMS: join(userProject(), 'node_modules/.bin/jsonenums'),
    UNMARSHAL: join(userProject(), 'node_modules/.bin/unmarshal'),
    COMMITS: join(ROOT, 'apps/commits/bin/commits.mjs'),
    TSC,
    TYPE_ROOTS,
    TEMPORAL: import.meta.resolve('temporal-polyfill'),
  })
  const record = `expected/${basename(source, '.ts')}.txt`
  const expected = files[record]?.trim()
  if (expected === undefined) throw new Error(`${record} is missing; ${source} printed:\n${printed}`)
  if (printed !== expected)
    throw new Error(
      `${source}, as ${basename(folder)}, differs (+) from the release (-):\n${difference(expected, printed)}`,
    )
}

/** Does the jobs, one for each processor at a time, and gives the messages of those that failed. */
const faultsOfJobs = async (jobs: (() => Promise<unknown>)[]): Promise<string[]> => {
  const faults: string[] = []
  const waiting = jobs.values()
  const work = async (): Promise<void> => {
    for (const job of waiting) await job().catch((error) => faults.push(error.message))
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return [...new Set(faults)].sort()
}

/** Compiles and runs a release's programs as ESM and as CJS, and gives a line on them. */
const checkRelease = async (release: string): Promise<string> => {
  const files = filesOf(release)
  const matching = (pattern: RegExp): string[] => Object.keys(files).filter((path) => pattern.test(path))
  const [programs, commands] = [matching(/^programs\//), matching(/^commands\//)]
  const released: Record<string, string[]> = JSON.parse(files['exports.json'])

  const [esm, cjs] = ['module', 'commonjs'].map((type) => {
    const folder = join(userProject(), release, type)
    write(folder, { ...files, 'package.json': JSON.stringify({ type }) })
    return folder
  })
  const tsc = [TSC, '--typeRoots', TYPE_ROOTS, '--project']
  const compiling = (folder: string) =>
    matching(/^tsconfig.*\.json$/).map((config) => () => start(folder, process.execPath, [...tsc, config]))
  const running = (folder: string, sources: string[]) =>
    sources.map((source) => () => runProgram(folder, source, files))
  const demandNone = (faults: string[]): void => {
    if (faults.length) throw new Error(`${release}\n${faults.join('\n')}`)
  }

  demandNone([...faultsOfExports(esm, matching(/\.ts$/), released), ...faultsOfFlags(files)])
  demandNone(await faultsOfJobs([...compiling(esm), ...compiling(cjs)]))
  // The commands start other processes, which is slow, and the same from either format.
  demandNone(await faultsOfJobs([...running(esm, [...commands, ...programs]), ...running(cjs, programs)]))
  return `${release} (${programs.length + commands.length} programs, ${Object.values(released).flat().length} exports)`
}

export const upgrade = async (): Promise<string> => {
  const lines: string[] = []
  for (const name of readdirSync(FIXTURES))
    if (name.startsWith('release-')) lines.push(await checkRelease(name))
  if (!lines.length) throw new Error(`there is no release-* folder in ${FIXTURES}`)
  return `the same results from ESM and CJS for ${lines.join(', ')}`
}

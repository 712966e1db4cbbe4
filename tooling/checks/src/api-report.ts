import { deepStrictEqual, strictEqual } from 'node:assert'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { ENTRIES, PACKAGES, ROOT } from './workspace.ts'

const isDeprecated = (symbol: ts.Symbol): boolean =>
  !!symbol.declarations?.some((declaration) => ts.getJSDocDeprecatedTag(declaration))

/** The exports of a package's entry points, then every declaration that they reach, as published but without comments. */
const reportOf = (name: string): string => {
  const dist = join(ROOT, 'packages', name, 'dist').replaceAll('\\', '/')
  const entries = ENTRIES.filter((entry) => entry.name === name)
  const files = entries.map(({ file }) => `${dist}/${file}.d.mts`)
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const exported = files.map((file) =>
    checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol,
    ),
  )
  const namesOf = (symbols: readonly ts.Symbol[]): string[] => symbols.map((symbol) => symbol.name).sort()

  const undocumented = exported
    .flat()
    .filter((symbol) => !checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length)
  deepStrictEqual(namesOf(undocumented), [], `exports of ${name} without a doc comment`)
  const [atRoot, ...others] = exported
  const elsewhere = namesOf(others.flat())
  deepStrictEqual(
    namesOf(atRoot.filter(isDeprecated)),
    namesOf(atRoot).filter((exportedName) => elsewhere.includes(exportedName)),
    `the root of ${name} must deprecate just the names whose home is another entry point`,
  )

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
  const declarations = program
    .getSourceFiles()
    .filter((file) => file.fileName.startsWith(dist))
    .flatMap((file) =>
      file.statements
        .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
        .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, file)),
    )
  strictEqual(
    declarations.find((text) => /\bany\b/.test(text)),
    undefined,
    `"any" is in the public types of ${name}`,
  )
  const lists = entries.map(
    ({ file }, index) => `exports${index ? ` of /${file}` : ''}: ${namesOf(exported[index]).join(' ')}`,
  )
  return `${[...lists, ...declarations.sort()].join('\n\n')}\n`
}

export const apiReport = (): string => {
  for (const name of PACKAGES) {
    const [file, report] = [join(ROOT, 'tooling/checks/api', `${name}.txt`), reportOf(name)]
    if (process.argv.includes('--update')) writeFileSync(file, report)
    const known = existsSync(file) ? readFileSync(file, 'utf8') : ''
    strictEqual(
      report,
      known,
      `the public API of ${name} has changed; if that is meant, run: npm run checks -- api --update`,
    )
  }
  return `${PACKAGES.length} reports are current, and every export has a doc comment`
}

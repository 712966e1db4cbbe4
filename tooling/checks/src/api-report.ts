import { deepStrictEqual, strictEqual } from 'node:assert'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { PACKAGES, ROOT } from './shell.ts'

/** A package's exports, then every declaration that they reach, as published but without comments. */
const reportOf = (name: string): string => {
  const dist = join(ROOT, 'packages', name, 'dist').replaceAll('\\', '/')
  const entry = `${dist}/index.d.mts`
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol,
  )
  const undocumented = exported.filter(
    (symbol) => !checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length,
  )
  deepStrictEqual(
    undocumented.map((symbol) => symbol.name),
    [],
    `exports of ${name} without a doc comment`,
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
  return `${[
    `exports: ${exported
      .map((symbol) => symbol.name)
      .sort()
      .join(' ')}`,
    ...declarations.sort(),
  ].join('\n\n')}\n`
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

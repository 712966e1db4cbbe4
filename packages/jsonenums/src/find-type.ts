import { relative } from 'node:path'
import { Failure } from '@unmarshal/command'
import type TypeScript from 'typescript'
import { failureAt, placeOf, placeOfNode, ts } from './compiler.ts'

export interface Found {
  readonly name: string
  readonly symbol: TypeScript.Symbol
  readonly declaration: TypeScript.Declaration
  /** The file to import it from, and the name that it has there; none for a global one. */
  readonly file: TypeScript.SourceFile
  readonly exportedAs: string | undefined
}

const declaredNames = (file: TypeScript.SourceFile): TypeScript.Identifier[] =>
  file.statements
    .flatMap((statement): readonly TypeScript.Node[] => {
      if (ts.isVariableStatement(statement))
        return statement.declarationList.declarations.map((declaration) => declaration.name)
      const name = ts.getNameOfDeclaration(statement as TypeScript.Node as TypeScript.Declaration)
      return name ? [name] : []
    })
    .filter(ts.isIdentifier)

/** Finds the one type of this name that the files export, or else says what is in the way. */
export const findType = (
  program: TypeScript.Program,
  files: readonly TypeScript.SourceFile[],
  name: string,
): Found => {
  const checker = program.getTypeChecker()
  const target = (symbol: TypeScript.Symbol): TypeScript.Symbol =>
    checker.getExportSymbolOfSymbol(
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
  const found = new Map<TypeScript.Symbol, Found>()
  let hidden: TypeScript.Node | undefined

  for (const file of files) {
    const module = checker.getSymbolAtLocation(file)
    const exported = module ? checker.getExportsOfModule(module) : []
    const local = declaredNames(file).find((identifier) => identifier.text === name)
    const named =
      exported.find((symbol) => symbol.name === name) ?? (local && checker.getSymbolAtLocation(local))
    const symbol = named && target(named)
    const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0]
    if (!symbol || !declaration) continue
    const exportedAs = exported.find((candidate) => target(candidate) === symbol)?.name
    const isGlobal =
      !module &&
      (file.isDeclarationFile || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient)
    if (exportedAs === undefined && !isGlobal) hidden ??= declaration
    // The file that declares it comes before those that pass it on.
    else if (!found.has(symbol) || local) found.set(symbol, { name, symbol, declaration, file, exportedAs })
  }

  const [first, ...others] = found.values()
  if (others.length)
    throw failureAt(
      first.declaration,
      `${name} is ambiguous: it is also at ${others.map((other) => placeOfNode(other.declaration)).join(', ')}; name the file to read`,
    )
  for (const file of first ? [first.declaration.getSourceFile()] : files)
    for (const { start, messageText } of program.getSyntacticDiagnostics(file))
      throw new Failure(`${placeOf(file, start)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  if (first) return first
  if (hidden)
    throw failureAt(hidden, `${name} is not exported; export it, so that the generated file can name it`)
  const similar = files
    .flatMap(declaredNames)
    .find((identifier) => identifier.text.toLowerCase() === name.toLowerCase())
  const hint = similar ? `; did you mean ${similar.text}, at ${placeOfNode(similar)}?` : ''
  const searched = files.slice(0, 10).map((file) => relative('', file.fileName))
  throw new Failure(
    `no type ${name} is at the top level of ${searched.join(', ')}${files.length > 10 ? ' and more' : ''}${hint}`,
  )
}

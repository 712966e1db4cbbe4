import { createRequire } from 'node:module'
import { relative } from 'node:path'
import { Failure } from '@unmarshal/command'
import type TypeScript from 'typescript'

// `import` would first scan all of the compiler for its exports, which takes as long again.
export const ts: typeof TypeScript = createRequire(import.meta.url)('typescript')

/** As `file:line`, from the working directory. */
export const placeOf = (file: TypeScript.SourceFile, offset: number): string =>
  `${relative('', file.fileName)}:${file.getLineAndCharacterOfPosition(offset).line + 1}`

export const placeOfNode = (node: TypeScript.Node): string => placeOf(node.getSourceFile(), node.getStart())

export const failureAt = (node: TypeScript.Node, message: string): Failure =>
  new Failure(`${placeOfNode(node)}: ${message}`)

/** A program of these files. Of the nearest tsconfig.json, only its ways to find imports count. */
export const programOf = (files: readonly string[]): TypeScript.Program => {
  const config = ts.findConfigFile(files[0], ts.sys.fileExists)
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => {} }
  const { paths, pathsBasePath, baseUrl, customConditions } =
    (config && ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options) || {}
  return ts.createProgram(files, {
    ...({ paths, pathsBasePath, baseUrl, customConditions } as TypeScript.CompilerOptions),
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ESNext,
    jsx: ts.JsxEmit.Preserve,
    lib: ['lib.es5.d.ts'],
    types: [],
    strict: true,
  })
}

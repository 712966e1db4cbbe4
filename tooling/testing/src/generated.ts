import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import * as core from '@unmarshal/core'
import * as enums from '@unmarshal/enum'
import * as json from '@unmarshal/json'
import * as path from '@unmarshal/path'
import * as refine from '@unmarshal/refine'
import * as values from '@unmarshal/values'
import type TypeScript from 'typescript'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

// Every test imports this file, and few need the compiler.
const compiler = (): typeof TypeScript => createRequire(import.meta.url)('typescript')

const MODULES: Record<string, object> = {
  '@unmarshal/core': core,
  '@unmarshal/enum': enums,
  '@unmarshal/json': json,
  '@unmarshal/path': path,
  '@unmarshal/refine': refine,
  '@unmarshal/values': values,
}

/** Runs a generated module, and gives its exports. `others` stands in for the user's own modules. */
export const loadModule = (source: string, others: Record<string, object> = {}): Record<string, unknown> => {
  const ts = compiler()
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  const exports = {}
  const require = (name: string): unknown => ({ __esModule: true, ...(MODULES[name] ?? others[name]) })
  new Function('exports', 'require', ts.transpileModule(source, { compilerOptions }).outputText)(
    exports,
    require,
  )
  return exports
}

/** What a strict compiler says of generated modules, each error with its line. One call for many saves seconds. */
export const typeErrorsOf = (sources: readonly string[]): string[] => {
  const ts = compiler()
  const files = new Map(
    sources.map((source, index) => [
      `${ROOT}tooling/testing/src/module-${index}.ts`.replaceAll('\\', '/'),
      source,
    ]),
  )
  const options: TypeScript.CompilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: [],
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => files.get(name) ?? readFile(name)
  const program = ts.createProgram([...files.keys()], options, host)
  return [...files.keys()].flatMap((name, index) => {
    const file = program.getSourceFile(name) as TypeScript.SourceFile
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
        return `module ${index}, at "${line}": ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      },
    )
  })
}

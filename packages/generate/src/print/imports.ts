import type { Importer } from './layout.ts'
import { claim } from './names.ts'
import { quote, WIDTH } from './text.ts'

export interface Imports {
  readonly imported: Importer
  /** The statements that import all that was asked for so far. */
  text(): string
}

/** Core is imported whole, as `c`. Any other name that the module has taken gets an alias. */
export const importsOf = (taken: Set<string>, modulePrefix: string): Imports => {
  const modules = new Map<string, Map<string, string>>()

  const imported: Importer = (from, name) => {
    if (from === 'core') return `c.${name}`
    const specifier = typeof from === 'string' ? `${modulePrefix}${from}` : from.module
    const aliases = modules.get(specifier) ?? new Map<string, string>()
    if (!aliases.has(name)) modules.set(specifier, aliases.set(name, claim(taken, name)))
    return aliases.get(name) as string
  }

  const statementOf = (specifier: string): string => {
    const names = [...(modules.get(specifier) ?? [])]
      .map(([name, alias]) => (name === alias ? name : `${name} as ${alias}`))
      .sort()
    const line = `import { ${names.join(', ')} } from ${quote(specifier)}\n`
    return line.length <= WIDTH + 1
      ? line
      : `import {\n${names.map((name) => `  ${name},\n`).join('')}} from ${quote(specifier)}\n`
  }

  const text = (): string => {
    const specifiers = [...modules.keys()].sort()
    const isOurs = (specifier: string): boolean => specifier.startsWith(modulePrefix)
    const statements = [
      ...specifiers.filter(isOurs),
      ...specifiers.filter((specifier) => !isOurs(specifier)),
    ].map(statementOf)
    return `import * as c from ${quote(`${modulePrefix}core`)}\n${statements.join('')}`
  }

  return { imported, text }
}

import { dirname, relative } from 'node:path'
import { headerOf } from '@unmarshal/command'
import { printable } from '@unmarshal/core/extend'
import { enumByName, flags } from '@unmarshal/enum'
import type { Arguments } from './arguments.ts'
import { failureAt } from './compiler.ts'
import type { Found } from './find-type.ts'
import type { Member } from './members.ts'

export interface Enumeration extends Found {
  readonly members: readonly Member[]
  readonly valueType: string
}

const literal = (value: unknown): string =>
  typeof value === 'number' ? String(value) : printable(JSON.stringify(value))

const keyOf = (name: string): string =>
  name === '__proto__' ? '["__proto__"]' : /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name)

const block = (entries: (readonly [string, string])[], margin: string): string =>
  `{\n${entries.map(([name, code]) => `${margin}  ${keyOf(name)}: ${code},\n`).join('')}${margin}}`

const tablesOf = (members: readonly Member[]) => ({
  wire: members.flatMap(({ name, wire }) => (wire === undefined ? [] : [[name, wire] as const])),
  aliases: members.flatMap(({ name, aliases }) => (aliases.length ? [[name, aliases] as const] : [])),
})

/** Builds the codec as the generated file will, so that a clash of spellings is found now, and at its member. */
const rehearse = ({ name, members }: Enumeration, args: Arguments): void => {
  const problemWith = (some: readonly Member[]): string | undefined => {
    const { wire, aliases } = tablesOf(some)
    const source = Object.fromEntries(some.map((member) => [member.name, member.value]))
    const options = { ...args.options, wire: Object.fromEntries(wire), aliases: Object.fromEntries(aliases) }
    try {
      return void (args.flags ? flags(source, options) : enumByName(source, options))
    } catch (error) {
      return (error as Error).message
    }
  }
  if (!problemWith(members)) return
  for (const [index, member] of members.entries()) {
    const problem = problemWith(members.slice(0, index + 1))
    if (problem) throw failureAt(member.node, `in ${name}, ${problem}`)
  }
}

const codecOf = (type: Enumeration, args: Arguments, maker: string): string => {
  rehearse(type, args)
  const { name, members, valueType } = type
  const options = [
    ...Object.entries(args.options).map(([option, value]) => [option, literal(value)] as const),
    ...Object.entries(tablesOf(members))
      .filter(([, table]) => table.length)
      .map(
        ([option, table]) =>
          [
            option,
            block(
              table.map(([member, value]) => [member, literal(value)]),
              '    ',
            ),
          ] as const,
      ),
  ]
  // The values are written out, since a const or declared enum has no object to read them from.
  const values = block(
    members.map((member) => [member.name, `${literal(member.value)} as ${valueType}`]),
    '  ',
  )
  return `export const ${name}Codec = ${maker}(\n  ${values},\n${options.length ? `  ${block(options, '  ')},\n` : ''})\n`
}

export const relativeTo = (output: string, file: string): string =>
  relative(dirname(output), file).replaceAll('\\', '/')

const importOf = ({ name, file, exportedAs }: Enumeration, output: string): string => {
  const path = relativeTo(output, file.fileName).replace(/^(?!\.\.\/)/, './')
  if (exportedAs === undefined) return `/// <reference path=${literal(path)} />`
  const specifier = path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
  return `import type { ${exportedAs === name ? name : `${keyOf(exportedAs)} as ${name}`} } from ${literal(specifier)}`
}

export const render = (
  types: readonly Enumeration[],
  args: Arguments,
  output: string,
  command: string,
  enumModule: string,
): string => {
  const imported = args.flags ? 'flags' : 'enumByName'
  const maker = args.types.includes(imported) ? `${imported}_` : imported
  const imports = [
    `import { ${maker === imported ? maker : `${imported} as ${maker}`} } from ${literal(enumModule)}`,
    ...new Set(types.map((type) => importOf(type, output))),
  ]
  // A reference counts only above the imports.
  const head = [
    ...imports.filter((line) => line.startsWith('/')),
    ...imports.filter((line) => !line.startsWith('/')),
  ]
  return [headerOf(command), `${head.join('\n')}\n`, ...types.map((type) => codecOf(type, args, maker))].join(
    '\n',
  )
}

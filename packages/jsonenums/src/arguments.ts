import { parseArgs } from 'node:util'
import { Failure, shellWord } from '@unmarshal/command'
import type { NamingStyle } from '@unmarshal/core'
import { restyle } from '@unmarshal/core/extend'

export const USAGE = `usage: jsonenums -type=Name[,Other] [options] [directory | files…]

Writes <prefix><name><suffix>.ts beside the source, with a NameCodec for each type.
A type is an enum of any kind, an "as const" object, or a union of string literals.

  -type NAMES         the types, with commas between them
  -prefix TEXT        goes before the name of the file (default: none)
  -suffix TEXT        goes after it (default: _jsonenums)
  --check             writes nothing, and exits 1 if the file is stale
  --rename STYLE      snake_case, camelCase, PascalCase, kebab-case or SCREAMING_SNAKE_CASE
  --trim-prefix TEXT  is taken off the members' names
  --ignore-case       reads the names in any letter case
  --flags             the members are bit flags, which travel as a list of names

One dash or two, and "=" or a space, all work. In a member's doc comment,
@wire sets what is written, and @alias adds what is also read.`

export interface Arguments {
  readonly types: readonly string[]
  readonly paths: readonly string[]
  readonly prefix: string
  readonly suffix: string
  readonly check: boolean
  readonly flags: boolean
  readonly options: {
    readonly rename?: NamingStyle
    readonly trimPrefix?: string
    readonly ignoreCase?: true
  }
}

const DEFAULT_SUFFIX = '_jsonenums'

const OPTIONS = {
  type: { type: 'string', multiple: true },
  prefix: { type: 'string', default: '' },
  suffix: { type: 'string', default: DEFAULT_SUFFIX },
  check: { type: 'boolean', default: false },
  rename: { type: 'string' },
  'trim-prefix': { type: 'string' },
  'ignore-case': { type: 'boolean' },
  flags: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
} as const

/** Go's flags have one dash, and take the next argument whatever it starts with. A switch takes `=true` or `=false`. */
const fromGoStyle = (args: readonly string[]): string[] => {
  const rest = [...args]
  let converted: string[] = []
  while (rest.length && rest[0] !== '--') {
    const argument = (rest.shift() as string).replace(/^-(?=[a-z]{2})/, '--')
    const [, flag, setting] = /^--([a-z-]+)=(.*)$/.exec(argument) ?? []
    if (OPTIONS[flag as keyof typeof OPTIONS]?.type === 'boolean') {
      // The spellings of Go's strconv.ParseBool. The last setting of a flag counts.
      if (!/^([1tT0fF]|[tT]rue|TRUE|[fF]alse|FALSE)$/.test(setting))
        throw new Error(`-${flag} takes true or false`)
      converted = converted.filter((earlier) => earlier !== `--${flag}`)
      if (/^[1tT]/.test(setting)) converted.push(`--${flag}`)
      continue
    }
    const takesValue =
      OPTIONS[argument.slice(2) as keyof typeof OPTIONS]?.type === 'string' && argument.startsWith('--')
    converted.push(takesValue && rest.length ? `${argument}=${rest.shift()}` : argument)
  }
  return [...converted, ...rest]
}

export const parseArguments = (args: readonly string[]): Arguments | 'help' => {
  try {
    const { values, positionals } = parseArgs({
      args: fromGoStyle(args),
      options: OPTIONS,
      allowPositionals: true,
    })
    if (values.help) return 'help'
    const { prefix, suffix, check, flags, 'trim-prefix': trimPrefix, 'ignore-case': ignoreCase } = values
    const rename = values.rename as NamingStyle | undefined
    const types = [...new Set(values.type?.flatMap((list) => list.split(',').map((name) => name.trim())))]
    if (!types.length || types.includes('')) throw new Error('-type needs the names of the types')
    if (/[/\\\p{Cc}]/u.test(prefix + suffix))
      throw new Error('-prefix and -suffix are parts of a file name, not paths')
    if (rename !== undefined) restyle('', rename)
    const options = {
      ...(rename && { rename }),
      ...(trimPrefix && { trimPrefix }),
      ...(ignoreCase && { ignoreCase }),
    }
    return { types, paths: positionals, prefix, suffix, check, flags, options }
  } catch (error) {
    throw new Failure((error as Error).message, 2)
  }
}

/** The command that makes the file again when run in its folder, in one spelling however it was typed. */
export const commandOf = (
  { types, prefix, suffix, flags, options }: Arguments,
  files: readonly string[],
): string =>
  [
    'jsonenums',
    `-type=${types.join(',')}`,
    prefix && `-prefix=${prefix}`,
    suffix !== DEFAULT_SUFFIX && `-suffix=${suffix}`,
    options.rename && `--rename=${options.rename}`,
    options.trimPrefix && `--trim-prefix=${options.trimPrefix}`,
    options.ignoreCase && '--ignore-case',
    flags && '--flags',
    ...files,
  ]
    .flatMap((word) => (word ? shellWord(word) : []))
    .join(' ')

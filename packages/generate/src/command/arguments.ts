import { dirname, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { Failure, shellWord } from '@unmarshal/command'
import { oneOf, show } from '@unmarshal/core/extend'

export const SYNOPSIS = 'usage: unmarshal [options] [files… | directory]'

export const USAGE: string = `${SYNOPSIS}

Prints a TypeScript module of codecs. It reads samples (JSON, JSON Lines or YAML), a JSON Schema,
an OpenAPI description, or a Go package. With no file, or with "-", it reads standard input.

  --from sample|schema|go  says what the input is, in place of the guess
  --name NAME              for samples and schemas: names the codec (default: after the file)
  --pick [NAME=]PATH       for samples: reads this field; in a list, the path runs inside the items
  --only NAMES             for schemas and Go: these types, and what they refer to
  --strict                 for Go: demands the keys that Go always writes
  --map TYPE=CODEC         for Go: the codec of a type, such as Money=decimal
  --relaxed                reads JSON with comments, trailing commas, NaN or Infinity
  --camel                  gives the decoded fields camel-case names
  --out FILE               writes to this file
  --check                  writes nothing, and exits 1 if that file is stale

--pick, --only and --map may be repeated.`

const SOURCES = ['sample', 'schema', 'go'] as const
export type Source = (typeof SOURCES)[number]

export interface Arguments {
  /** `-` is standard input. */
  readonly paths: readonly string[]
  readonly from: Source | undefined
  readonly name: string | undefined
  readonly picks: readonly string[]
  readonly only: readonly string[]
  readonly strict: boolean
  readonly map: readonly string[]
  readonly relaxed: boolean
  readonly camel: boolean
  readonly out: string | undefined
  readonly check: boolean
}

const OPTIONS = {
  from: { type: 'string' },
  name: { type: 'string' },
  pick: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  strict: { type: 'boolean', default: false },
  map: { type: 'string', multiple: true },
  relaxed: { type: 'boolean', default: false },
  camel: { type: 'boolean', default: false },
  out: { type: 'string' },
  check: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
} as const

export const parseArguments = (args: readonly string[]): Arguments | 'help' => {
  try {
    const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true })
    if (values.help) return 'help'
    const { name, pick: picks = [], strict, map = [], relaxed, camel, check } = values
    const out = values.out === '-' ? undefined : values.out
    const from = SOURCES.find((source) => source === values.from)
    const only = [...new Set(values.only?.flatMap((names) => names.split(',').map((one) => one.trim())))]
    if (from !== values.from) throw new Error(`--from takes ${oneOf(SOURCES)}, got ${show(values.from)}`)
    if (name !== undefined && !/^\p{L}[\p{L}\p{N}_ -]*$/u.test(name))
      throw new Error(`--name takes a name such as Commits, got ${show(name)}`)
    if (only.includes('')) throw new Error('--only needs the names of the types')
    if (out === '' || (check && out === undefined))
      throw new Error(`${check ? '--check needs --out with' : '--out needs'} a file`)
    if (out && /\.[cm]?jsx?$/.test(out))
      throw new Error(`--out gets TypeScript, so name a .ts file, not ${show(out)}`)
    const paths = positionals.length ? [...new Set(positionals)] : ['-']
    return { paths, from, name, picks, only, strict, map, relaxed, camel, out, check }
  } catch (error) {
    throw new Failure((error as Error).message.replace(/\. To specify a positional.*/s, ''), 2)
  }
}

const WORDS: Record<Source, string> = { sample: 'samples', schema: 'a schema', go: 'Go source' }

/** Refuses an option that would do nothing for this source. */
export const requireFit = ({ name, picks, only, strict, map, relaxed }: Arguments, source: Source): void => {
  const given: readonly (readonly [string, unknown, readonly Source[]])[] = [
    ['--name', name, ['sample', 'schema']],
    ['--pick', picks.length, ['sample']],
    ['--only', only.length, ['schema', 'go']],
    ['--relaxed', relaxed, ['sample', 'schema']],
    ['--strict', strict, ['go']],
    ['--map', map.length, ['go']],
  ]
  for (const [option, isGiven, sources] of given)
    if (isGiven && !sources.includes(source))
      throw new Failure(
        `${option} is for ${sources.map((other) => WORDS[other]).join(' or ')}, and the input is read as ${WORDS[source]}; --from changes that`,
        2,
      )
}

/** The command that prints the module, in one spelling however it was typed. Its paths start from the output's folder. */
export const commandOf = (args: Arguments): string => {
  const { paths, from, name, picks, only, strict, map, relaxed, camel, out } = args
  const folder = out === undefined ? '' : dirname(resolve(out))
  const pathOf = (path: string): string =>
    relative(folder, path).replaceAll('\\', '/').replace(/^-/, './-') || '.'
  const option = (flag: string, value: string | undefined): string[] =>
    !value ? [] : value.startsWith('-') ? [`${flag}=${value}`] : [flag, value]
  return [
    'unmarshal',
    ...paths.map((path) => (path === '-' ? path : pathOf(path))),
    ...option('--from', from),
    ...option('--name', name),
    ...picks.flatMap((pick) => option('--pick', pick)),
    ...option('--only', only.join(',')),
    ...map.flatMap((entry) => option('--map', entry)),
    ...(strict ? ['--strict'] : []),
    ...(relaxed ? ['--relaxed'] : []),
    ...(camel ? ['--camel'] : []),
  ]
    .map(shellWord)
    .join(' ')
}

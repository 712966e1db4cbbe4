import { parseArgs } from 'node:util'

export const USAGE = `usage: commits [options] [FILE…]

Prints the commits in GitHub's responses. With no FILE, or with -, it reads standard input.
Input is commits, pages of them, comparisons or searches: alone, in a row or in an array, gzipped or not.

  --format FORMAT  table (the default), json or ndjson
  --skip PREFIX    leaves out commits whose message starts so (default: WIP); may be repeated
  --all            leaves out nothing
  -h, --help       prints this

The exit status is 1 for bad data, and 2 for bad usage.`

const FORMATS = ['table', 'json', 'ndjson'] as const

export interface Options {
  readonly files: readonly string[]
  readonly format: (typeof FORMATS)[number]
  readonly skipped: readonly string[]
  readonly help: boolean
}

/** Throws on bad usage. */
export const parseOptions = (args: string[]): Options => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      format: { type: 'string', default: 'table' },
      skip: { type: 'string', multiple: true, default: ['WIP'] },
      all: { type: 'boolean' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  })
  const format = FORMATS.find((name) => name === values.format)
  if (!format) throw new Error(`--format takes ${FORMATS.join(', ')}, not "${values.format}"`)
  if (values.skip.includes('')) throw new Error('--skip needs a prefix that is not empty')
  return { files: positionals, format, skipped: values.all ? [] : values.skip, help: values.help }
}

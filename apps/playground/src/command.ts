import type { Settings } from './picks.ts'

const quote = (word: string): string =>
  /^[\w./][\w./=-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

/** The command, for a POSIX shell, that prints what the page shows. Without `--from`, a sample could be taken for a schema. */
export const commandFor = (file: string, { name, picks, camel }: Settings): string =>
  [
    `unmarshal ${quote(file.replace(/^-/, './-'))} --from sample --name ${quote(name)}`,
    ...picks.map((pick) => `--pick ${quote(pick)}`),
    ...(camel ? ['--camel'] : []),
  ].join(' ')

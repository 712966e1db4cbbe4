import * as c from '@unmarshal/core'
import { printable } from '@unmarshal/core/extend'
import stringWidth from 'string-width'
import { FORMATS } from './formats.ts'
import { readCommits } from './input.ts'
import type { Options } from './options.ts'
import { Terminal } from './terminal.ts'

const MAX_REPORTED = 100

const REASONS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission denied',
  Z_BUF_ERROR: 'the gzip data is cut off',
  Z_DATA_ERROR: 'the gzip data is damaged',
}

/** Prints the good commits and reports the bad ones. It sets the exit status as it goes, as a closed pipe ends it at once. */
export const digest = async ({ files, format, skipped }: Options): Promise<void> => {
  const terminal = new Terminal()
  const { add, end } = FORMATS[format]()
  let [read, printed, bad] = [0, 0, 0]

  for (const file of files) {
    const name = file === '-' ? 'standard input' : printable(file)
    const complain = (text: string): void => {
      process.exitCode = 1
      if (++bad <= MAX_REPORTED) terminal.complain(`commits: ${name}:${text}`)
    }
    try {
      for await (const result of readCommits(file, (bytes) => terminal.progress(bytes, read))) {
        read++
        if (c.isLeft(result))
          complain(`\n${c.formatErrors(result.left, { excerpts: true, width: stringWidth })}`)
        else if (!skipped.some((prefix) => result.right.message.startsWith(prefix))) {
          printed++
          await terminal.print(add(result.right))
        }
      }
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException
      complain(` ${REASONS[code] ?? printable(message)}`)
    }
  }

  terminal.clearProgress()
  if (bad > MAX_REPORTED) terminal.complain(`commits: ${bad - MAX_REPORTED} more bad records are not shown`)
  // An empty list would look like an answer.
  if (printed || !bad) await terminal.print(end())
  terminal.flush()
}

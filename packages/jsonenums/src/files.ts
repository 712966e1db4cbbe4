import { lstatSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { Failure } from './failure.ts'
import { HEADER } from './render.ts'

const SOURCE = /\.([cm]?ts|tsx)$/
const TEST = /\.(test|test-d|spec)\.\w+$/

/** The files to read, and whether they were named one by one. A directory gives its own, but for tests and generated ones. */
export const sourcesIn = (paths: readonly string[]): { files: string[]; areNamed: boolean } => {
  const missing = paths.find((path) => !statSync(path, { throwIfNoEntry: false }))
  if (missing !== undefined) throw new Failure(`${missing}: no such file or directory`)
  const directory = paths.length ? paths.find((path) => statSync(path).isDirectory()) : '.'
  if (directory === undefined) {
    const other = paths.find((path) => !SOURCE.test(path))
    if (other) throw new Failure(`${other}: expected a TypeScript file`)
    return { files: [...new Set(paths.map((path) => resolve(path)))].sort(), areNamed: true }
  }
  if (paths.length > 1) throw new Failure('name one directory, or files, not both', 2)
  const files = readdirSync(directory)
    .filter((name) => SOURCE.test(name) && !TEST.test(name))
    .map((name) => resolve(directory, name))
    .filter(
      (file) =>
        statSync(file, { throwIfNoEntry: false })?.isFile() && !HEADER.test(readFileSync(file, 'utf8')),
    )
  if (!files.length) throw new Failure(`${directory}: no TypeScript files are in this directory`)
  return { files: files.sort(), areNamed: false }
}

/** What an earlier run wrote, if any did. Anything else at that path is a failure. */
export const previousOutput = (output: string): string | undefined => {
  const stats = lstatSync(output, { throwIfNoEntry: false })
  const text = stats?.isFile() ? readFileSync(output, 'utf8') : ''
  if (!stats || HEADER.test(text)) return stats && text
  throw new Failure(
    `${relative('', output)}:1: jsonenums did not generate this file, and leaves it alone; choose another -suffix`,
  )
}

/** Neither the spelling of the command nor the line ends of a checkout make a file stale. */
export const isSameCode = (a: string, b: string): boolean => {
  const [first, second] = [a, b].map((text) => text.replace(HEADER, '').replaceAll('\r\n', '\n'))
  return first === second
}

export const writeAtomically = (output: string, text: string): void => {
  const temporary = `${output}.${process.pid}.tmp`
  try {
    writeFileSync(temporary, text)
    renameSync(temporary, output)
  } finally {
    rmSync(temporary, { force: true })
  }
}

import { readdirSync, readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { Failure, isGenerated } from '@unmarshal/command'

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
        statSync(file, { throwIfNoEntry: false })?.isFile() &&
        !isGenerated('jsonenums', readFileSync(file, 'utf8')),
    )
  if (!files.length) throw new Failure(`${directory}: no TypeScript files are in this directory`)
  return { files: files.sort(), areNamed: false }
}

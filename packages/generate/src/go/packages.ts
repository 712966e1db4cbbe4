import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, extname, join, relative, resolve } from 'node:path'
import { Failure } from '@unmarshal/command'
import type { Parser } from 'web-tree-sitter'
import type { Warning } from '../model.ts'
import { hasBuiltName, meetsConstraints } from './build-constraints.ts'
import { BASICS, OUTLINES } from './built-in.ts'
import { readFile } from './read-file.ts'
import type { GoFile, GoPackage } from './syntax.ts'

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory()

/** Where an import's source may lie: in a module around the folder, in its `vendor`, or in a GOPATH's `src`. */
const homesOf = (path: string, folder: string): string[] => {
  const goMod = join(folder, 'go.mod')
  const [, module] =
    (existsSync(goMod) && /^\s*module\s+"?([^\s"]+)/m.exec(readFileSync(goMod, 'utf8'))) || []
  return [
    ...(module && `${path}/`.startsWith(`${module}/`) ? [join(folder, path.slice(module.length))] : []),
    join(folder, 'vendor', path),
    ...(basename(folder) === 'src' ? [join(folder, path)] : []),
    ...(dirname(folder) === folder ? [] : homesOf(path, dirname(folder))),
  ]
}

const builtFilesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter(hasBuiltName)
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path) && meetsConstraints(readFileSync(path, 'utf8')))

/** For a folder without Go files to build. */
const hintFor = (folder: string): string => {
  const data = readdirSync(folder)
    .sort()
    .find((name) => /\.(\w*json\w*|har|ya?ml)$/i.test(name))
  return data
    ? `; for samples or a schema, name the files, as in ${join(folder, `*${extname(data)}`)}`
    : ', apart from tests and those for other builds'
}

const add = (file: GoFile): void => {
  const { owner } = file
  const [first] = owner.files
  if (first && owner.name !== file.packageName)
    throw new Failure(
      `${file.path} is in the package ${file.packageName}, but ${first.path} in ${owner.name}; name the files to read`,
    )
  owner.name = file.packageName
  owner.files.push(file)
  for (const type of file.types) {
    const earlier = owner.types.get(type.name)
    if (earlier) throw new Failure(`${type.place}: ${type.name} is declared already, at ${earlier.place}`)
    if (type.name !== '_') owner.types.set(type.name, type)
  }
  for (const constant of file.constants)
    if (constant.name !== '_') owner.constants.set(constant.name, constant)
}

/** Reads these folders and files. The rest of their packages, and what those import, is there to look names up in. */
export const readPackages = (parser: Parser, paths: readonly string[], warnings: Warning[]): GoFile[] => {
  const packages = new Map<string, GoPackage>()

  const open = (id: string, isBuiltIn: boolean): GoPackage => {
    const imports = new Map<string, GoPackage | undefined>()
    const imported = (path: string): GoPackage | undefined => {
      if (!imports.has(path)) imports.set(path, OUTLINES.has(path) ? outlined(path) : found(path, id))
      return imports.get(path)
    }
    const opened = { id, isBuiltIn, name: '', types: new Map(), constants: new Map(), files: [], imported }
    packages.set(id, opened)
    return opened
  }

  const read = (path: string, owner: GoPackage): GoFile =>
    readFile(parser, relative('', path), readFileSync(path, 'utf8'), owner)

  const outlined = (path: string): GoPackage => {
    if (packages.has(path)) return packages.get(path) as GoPackage
    const source = `package ${basename(path) || 'builtin'}\n${OUTLINES.get(path)}`
    const file = readFile(parser, path, source, open(path, true))
    for (const name of path ? [] : BASICS.keys())
      file.types.push({
        name,
        isAlias: false,
        parameters: [],
        type: { kind: 'basic', name },
        file,
        place: '',
      })
    add(file)
    return file.owner
  }

  /** Adds the files that were not asked for. One that is broken, or does not belong with the others, ends nothing. */
  const complete = (owner: GoPackage): GoPackage => {
    const known = new Set(owner.files.map(({ path }) => resolve(path)))
    for (const path of builtFilesIn(owner.id).filter((path) => !known.has(path))) {
      try {
        const file = read(path, owner)
        const belongs = !owner.files.length || file.packageName === owner.name
        if (belongs && !file.types.some(({ name }) => owner.types.has(name))) add(file)
      } catch (error) {
        if (!(error instanceof Failure)) throw error
        warnings.push({ place: relative('', path), message: `this file is left out: ${error.message}` })
      }
    }
    return owner
  }

  const found = (path: string, from: string): GoPackage | undefined => {
    const folder = homesOf(path, from).find(isFolder)
    return folder === undefined
      ? undefined
      : (packages.get(resolve(folder)) ?? complete(open(resolve(folder), false)))
  }

  const filesAt = (path: string): string[] => {
    if (!existsSync(path)) throw new Failure(`${path}: no such file or folder`)
    const files = isFolder(path) ? builtFilesIn(resolve(path)) : [resolve(path)]
    if (!files.length) throw new Failure(`${path} holds no Go files${hintFor(path)}`)
    return files
  }

  const files = [...new Set(paths.flatMap(filesAt))].map((path) =>
    read(path, packages.get(dirname(path)) ?? open(dirname(path), false)),
  )
  files.forEach(add)
  for (const owner of new Set(files.map((file) => file.owner))) complete(owner)
  return files
}

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))
export const PACKAGES: string[] = readdirSync(join(ROOT, 'packages'))

export const manifestOf = (name: string) =>
  JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))

export const fixture = (name: string): string =>
  readFileSync(join(ROOT, 'tooling/checks/fixtures', name), 'utf8')

/** Each package's entry points: the name of the source file, and what users import. */
export const ENTRIES: { readonly name: string; readonly file: string; readonly specifier: string }[] =
  PACKAGES.flatMap((name) =>
    Object.keys(manifestOf(name).exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => ({
        name,
        file: subpath.slice(2) || 'index',
        specifier: `@unmarshal/${name}${subpath.slice(1)}`,
      })),
  )

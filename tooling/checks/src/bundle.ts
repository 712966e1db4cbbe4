// What each bundler makes of a user's module, as an app for browsers: minified, with all that it imports.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { once } from '@unmarshal/core/extend'
import { build, type Rolldown } from 'vite'
import { project, userProject } from './projects.ts'
import { run, write } from './shell.ts'

const tools = once(() => join(project('esbuild@0.28', 'webpack@5', 'webpack-cli@6'), 'node_modules/.bin'))

const entryOf = (source: string): string => {
  write(userProject(), { 'entry.js': source })
  return join(userProject(), 'entry.js')
}

export const vite = async (source: string): Promise<string> => {
  const built = await build({
    root: userProject(),
    configFile: false,
    logLevel: 'error',
    build: { write: false, modulePreload: false, rolldownOptions: { input: entryOf(source) } },
  })
  return (built as Rolldown.RolldownOutput).output[0].code
}

export const esbuild = (source: string, flags = ['--bundle', '--minify', '--format=esm']): string =>
  run(userProject(), join(tools(), 'esbuild'), [entryOf(source), ...flags])

export const webpack = (source: string): string => {
  run(userProject(), join(tools(), 'webpack'), [
    entryOf(source),
    '--mode=production',
    '--output-path=webpack',
  ])
  return readFileSync(join(userProject(), 'webpack/main.js'), 'utf8')
}

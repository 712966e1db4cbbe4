import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { userProject, write } from './shell.ts'

/** What Vite makes of a user's module, as an app for browsers: minified, with all that it imports. */
export const bundle = async (source: string): Promise<string> => {
  const root = userProject()
  write(root, { 'entry.js': source })
  const built = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, modulePreload: false, rolldownOptions: { input: join(root, 'entry.js') } },
  })
  return (built as Rolldown.RolldownOutput).output[0].code
}

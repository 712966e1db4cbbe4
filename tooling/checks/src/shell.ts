import { execFile, spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

// What a user's shell would not have: the variables that `npm run` and our own scripts set.
const usersEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig)$)|UNMARSHAL_|NODE_PATH$)/.test(name),
  ),
)

/** Runs a command and gives what it printed. A failure is thrown, with its output. */
export const run = (
  cwd: string,
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): string => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...usersEnv, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? ''}${stdout}${stderr}`)
  return stdout.trim()
}

/** As `run`, for commands that go on side by side. */
export const start = (
  cwd: string,
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> =>
  new Promise((resolve, reject) => {
    const options = { cwd, env: { ...usersEnv, ...env }, maxBuffer: 2 ** 28 }
    execFile(command, args, options, (error, stdout) =>
      error ? reject(new Error(`in ${cwd}: ${error.message}${stdout}`)) : resolve(stdout.trim()),
    )
  })

export const write = (folder: string, files: Record<string, string>): void => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

/** Runs a command's `main` in a folder, in this process, which saves a test the start of Node. Gives what a shell would see. */
export const ranIn = async (
  folder: string,
  main: () => Promise<number>,
): Promise<{ status: number; stdout: string; stderr: string }> => {
  const [{ log, error }, home] = [console, process.cwd()]
  const [stdout, stderr]: string[][] = [[], []]
  console.log = (line: string) => stdout.push(line)
  console.error = (line: string) => stderr.push(line)
  process.chdir(folder)
  try {
    return { status: await main(), stdout: stdout.join('\n'), stderr: stderr.join('\n') }
  } finally {
    Object.assign(console, { log, error })
    process.chdir(home)
  }
}

import { printable } from '@unmarshal/core/extend'

/** What ends the command with a message: status 2 for bad usage, and 1 for all else. */
export class Failure extends Error {
  readonly status: number

  constructor(message: string, status = 1) {
    super(message)
    this.status = status
  }
}

/** Does a command's work, and gives its exit status. A `Failure` or an error of the system is printed; all else is a bug. */
export const exitStatusOf = async (
  name: string,
  usage: string,
  work: () => Promise<void>,
): Promise<number> => {
  try {
    await work()
    return 0
  } catch (error) {
    const isFromSystem = error instanceof Error && 'syscall' in error
    if (!(error instanceof Failure) && !isFromSystem) throw error
    const status = error instanceof Failure ? error.status : 1
    console.error(`${name}: ${printable(error.message)}${status === 2 ? `\n\n${usage}` : ''}`)
    return status
  }
}

/** What ends the command with a message: status 2 for bad usage, and 1 for all else. */
export class Failure extends Error {
  readonly status: number

  constructor(message: string, status = 1) {
    super(message)
    this.status = status
  }
}

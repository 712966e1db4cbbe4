import { printable } from '@unmarshal/core/extend'
import { parseArguments, USAGE } from './arguments.ts'
import { Failure } from './failure.ts'

/** Options of `main`. */
export interface MainOptions {
  /** Where the generated file imports the enum codecs from. Default `'@unmarshal/enum'`. */
  readonly enumModule?: string
}

/** Runs the `jsonenums` command with these arguments, and gives its exit status. */
export const main = async (
  args: readonly string[],
  { enumModule = '@unmarshal/enum' }: MainOptions = {},
): Promise<number> => {
  try {
    const parsed = parseArguments(args)
    if (parsed === 'help') console.log(USAGE)
    // The compiler is loaded only once there is work for it.
    else (await import('./generate.ts')).generate(parsed, enumModule)
    return 0
  } catch (error) {
    const isFromSystem = error instanceof Error && 'syscall' in error
    if (!(error instanceof Failure) && !isFromSystem) throw error
    const status = error instanceof Failure ? error.status : 1
    console.error(`jsonenums: ${printable(error.message)}${status === 2 ? `\n\n${USAGE}` : ''}`)
    return status
  }
}

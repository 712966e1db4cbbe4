import { exitStatusOf } from '@unmarshal/command'
import { parseArguments, SYNOPSIS, USAGE } from './arguments.ts'
import { generate } from './generate.ts'

/** Options of `main`. */
export interface MainOptions {
  /** What stands before `core`, `path` and so on in the generated imports. Default `'@unmarshal/'`. */
  readonly modulePrefix?: string
}

/** Runs the `unmarshal` command with these arguments, and gives its exit status. */
export const main = (args: readonly string[], { modulePrefix }: MainOptions = {}): Promise<number> =>
  exitStatusOf('unmarshal', `${SYNOPSIS}; --help lists the options`, async () => {
    const parsed = parseArguments(args)
    if (parsed === 'help') console.log(USAGE)
    else await generate(parsed, modulePrefix)
  })

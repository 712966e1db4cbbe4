import { exitStatusOf } from '@unmarshal/command'
import { parseArguments, USAGE } from './arguments.ts'

/** Options of `main`. */
export interface MainOptions {
  /** Where the generated file imports the enum codecs from. Default `'@unmarshal/enum'`. */
  readonly enumModule?: string
}

/** Runs the `jsonenums` command with these arguments, and gives its exit status. */
export const main = (
  args: readonly string[],
  { enumModule = '@unmarshal/enum' }: MainOptions = {},
): Promise<number> =>
  exitStatusOf('jsonenums', USAGE, async () => {
    const parsed = parseArguments(args)
    if (parsed === 'help') console.log(USAGE)
    // The compiler is loaded only once there is work for it.
    else (await import('./generate.ts')).generate(parsed, enumModule)
  })

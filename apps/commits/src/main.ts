import { configure } from '@unmarshal/core'
import { printable } from '@unmarshal/core/extend'
import { hasPipedInput } from './bytes.ts'
import { digest } from './digest.ts'
import { type Options, parseOptions, USAGE } from './options.ts'

const badUsage = (message: string): never => {
  console.error(`commits: ${printable(message)}\n\n${USAGE}`)
  process.exit(2)
}

const optionsOrExit = (): Options => {
  try {
    return parseOptions(process.argv.slice(2))
  } catch (error) {
    return badUsage((error as Error).message)
  }
}

// A reader such as `head` closes the pipe once it has enough, and that is no failure.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit()
    if (stream === process.stdout) console.error(`commits: cannot write: ${error.message}`)
    process.exit(1)
  })

// The library's hints name its own functions and options, which this program does not have.
configure({
  messages: ({ code, message }) =>
    /^(syntax|invalid_type|too_)/.test(code)
      ? message.replace(
          /, or (set \w+: true|read it with decode)[^"]*$|; [^;"]*decode[A-Z][^"]*$| \(max\w+\)$/,
          '',
        )
      : undefined,
})

const options = optionsOrExit()
// `npm start` names a file to read where the user gives none.
const sample = process.env.COMMITS_DEFAULT_FILE

if (options.help) console.log(USAGE)
else if (options.files.length) await digest(options)
else if (sample && !(await hasPipedInput())) {
  console.error('This is a made-up sample. To read your own: npm start -- FILE, or - for standard input.')
  await digest({ ...options, files: [sample] })
} else if (process.stdin.isTTY) badUsage('name a file, or pipe a response in')
else await digest({ ...options, files: ['-'] })

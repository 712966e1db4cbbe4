// Compiles the kernel, and embeds it in the package's source as ASCII text.
// With --debug, profiles show its functions by name. With --text, it is also printed as WebAssembly text.
import { readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import asc from 'assemblyscript/asc'

const here = fileURLToPath(new URL('.', import.meta.url))
const flags = [
  ...'index.ts --outFile kernel.wasm --enable simd --runtime stub -O3 --shrinkLevel 1 --noAssert --initialMemory 1'.split(
    ' ',
  ),
  // Addresses are 32 bits wide, so their conversions need no warning.
  ...['--disableWarning', '201', '--baseDir', here],
  ...(process.argv.includes('--debug') ? ['--debug'] : []),
  ...(process.argv.includes('--text') ? ['--textFile', 'kernel.wat'] : []),
]

let binary
const { error, stderr } = await asc.main(flags, {
  // Node 20 does not inline WebAssembly, and a call in a loop spills the loop's registers. AssemblyScript's
  // decorator for that is not TypeScript, so the sources carry it as a doc tag.
  readFile(name, folder) {
    try {
      return readFileSync(resolve(folder, name), 'utf8').replaceAll('@inline */', '*/ @inline')
    } catch {
      return null
    }
  },
  writeFile(name, contents) {
    if (name.endsWith('.wat')) console.log(contents)
    else binary = contents
  },
})
if (error) throw new Error(`the kernel does not compile\n${stderr}`)

/** Most bytes are below 84, and become one character. So gzip packs the text almost as well as the binary. */
const charactersOf = (byte) =>
  ['', '|', '}', '~'][Math.floor(byte / 84)] + String.fromCharCode(40 + (byte % 84))

writeFileSync(
  new URL('../src/kernel-host/binary.generated.ts', import.meta.url),
  `// Generated from the sources in kernel/; do not edit.\nexport const binary: string =\n  ${JSON.stringify(Array.from(binary, charactersOf).join(''))}\n`,
)

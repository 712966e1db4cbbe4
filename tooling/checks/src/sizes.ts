import { deepStrictEqual, ok } from 'node:assert'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { esbuild, vite, webpack } from './bundle.ts'
import { excessesOver, recordedSizes, type Sizes, withSizes } from './size-record.ts'
import { ROOT } from './workspace.ts'

const SMALL = `import { string, struct } from '@unmarshal/core'
import { at } from '@unmarshal/path'
const Name = struct({ name: at('user.name', string) })
console.log(Name.decode(globalThis.input))`

const WITH_JSON = `import { json } from '@unmarshal/json'
${SMALL}
console.log(json(Name).decode(globalThis.input))`

const signUp = (codec: string): string => `import * as c from '@unmarshal/core'
import { form } from '@unmarshal/form'
import { email, min, minLength } from '@unmarshal/refine'
const SignUp = c.struct({
  email: c.pipe(c.string, email()),
  password: c.pipe(c.string, minLength(8)),
  age: c.pipe(c.int, min(18)),
})
const result = ${codec}.decode(globalThis.input)
console.log(c.isLeft(result) ? c.issues(result.left) : result.right)`

const BUNDLERS = { Vite: vite, esbuild, webpack }

// The first bytes of any WebAssembly module, in the text encoding of packages/json/kernel/build.mjs.
const KERNEL = '(|5|G|A'

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length

/** The size of each sample in gzipped bytes, by the title of its row in the manual. */
const sizesIn = async (name: keyof typeof BUNDLERS): Promise<Record<string, number>> => {
  const bundle = BUNDLERS[name]
  const [small, large] = [await bundle(SMALL), await bundle(WITH_JSON)]
  ok(
    !small.includes(KERNEL) && large.includes(KERNEL),
    `in ${name}, the kernel must come with json, and only with it`,
  )
  return {
    '`struct`, `string` and `at`': gzipped(small),
    'What `json` adds to that': gzipped(large) - gzipped(small),
    'Three checked fields, and their issues': gzipped(await bundle(signUp('SignUp'))),
    'The same under `form`': gzipped(await bundle(signUp('form(SignUp)'))),
  }
}

// The packages of which a bundle often needs only a little.
const USED_IN_PART = ['core', 'enum', 'form', 'json', 'json-schema', 'path', 'refine', 'values']

/** A package is one file or few, so a statement that a bundler cannot drop would be in every bundle. */
const requireDroppable = (): void => {
  const kept = USED_IN_PART.flatMap((name) => {
    const dist = join(ROOT, 'packages', name, 'dist')
    return readdirSync(dist)
      .filter((file) => file.endsWith('.mjs'))
      .map((file) => {
        const unused = readFileSync(join(dist, file), 'utf8').replace(/^export \{.*$/gm, '')
        const left = esbuild(unused, ['--tree-shaking=true', '--format=esm'])
        return `${name}/${file}: ${left.replace(/^import [^;]*;$/gm, '').trim()}`
      })
      .filter((line) => !line.endsWith(': '))
  })
  deepStrictEqual(kept, [], `a bundler keeps these, though nothing uses them:\n${kept.join('\n')}`)
}

const MANUAL = join(ROOT, 'docs/performance.md')

export const sizes = async (): Promise<string> => {
  requireDroppable()
  const measured: Sizes = {
    Vite: await sizesIn('Vite'),
    esbuild: await sizesIn('esbuild'),
    webpack: await sizesIn('webpack'),
  }
  if (process.argv.includes('--update'))
    writeFileSync(MANUAL, withSizes(readFileSync(MANUAL, 'utf8'), measured))
  const excesses = excessesOver(recordedSizes(readFileSync(MANUAL, 'utf8')), measured)
  ok(
    !excesses.length,
    `${excesses.join('\n')}\nIf users get something for it, run \`npm run checks -- budgets --update\` and say what in the commit.`,
  )
  return `gzipped bytes: ${Object.entries(measured)
    .map(([bundler, samples]) => `${bundler} ${Object.values(samples).join(', ')}`)
    .join('; ')}`
}

import { deepStrictEqual, ok } from 'node:assert'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { esbuild, vite, webpack } from './bundle.ts'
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

/** Bytes gzipped, with io-ts. `json` is what that adds to `small`. */
const LIMITS = {
  Vite: { small: 10_000, json: 21_500, fields: 12_300, form: 18_300 },
  esbuild: { small: 11_300, json: 22_000, fields: 13_600, form: 20_000 },
  webpack: { small: 10_900, json: 21_500, fields: 12_900, form: 18_700 },
}

const TITLES = {
  small: 'struct, string and at',
  json: 'json adds (aim 20000)',
  fields: 'three checked fields (aim 12000)',
  form: 'the same with form()',
}

// The first bytes of any WebAssembly module, in the text encoding of packages/json/kernel/build.mjs.
const KERNEL = '(|5|G|A'

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length

const sizesIn = async (name: keyof typeof BUNDLERS): Promise<string> => {
  const bundle = BUNDLERS[name]
  const [small, large] = [await bundle(SMALL), await bundle(WITH_JSON)]
  ok(
    !small.includes(KERNEL) && large.includes(KERNEL),
    `in ${name}, the kernel must come with json, and only with it`,
  )
  const found = {
    small: gzipped(small),
    json: gzipped(large) - gzipped(small),
    fields: gzipped(await bundle(signUp('SignUp'))),
    form: gzipped(await bundle(signUp('form(SignUp)'))),
  }
  const samples = Object.keys(found) as (keyof typeof found)[]
  const figures = `${name}, bytes gzipped: ${samples.map((key) => `${TITLES[key]} ${found[key]} of ${LIMITS[name][key]}`).join(', ')}`
  ok(
    samples.every((key) => found[key] <= LIMITS[name][key]),
    figures,
  )
  return figures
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

export const sizes = async (): Promise<string> => {
  requireDroppable()
  return [await sizesIn('Vite'), await sizesIn('esbuild'), await sizesIn('webpack')].join('; ')
}

// An install from git gets the root package, `unmarshal`. This builds all packages into its one `dist`.
import { readdirSync } from 'node:fs'
import { code, declarations } from '../config/tsdown.mjs'

const PACKAGES = readdirSync('packages')
const IMPORT = new RegExp(`^@unmarshal/(${PACKAGES.join('|')})(?:/(.+))?$`)

const entriesOf = (name) => code.entry.map((pattern) => `packages/${name}/${pattern}`)

/** Builds one package into `dist/NAME/src`, with relative imports of the others. */
const codeOf = (name) => ({
  ...code,
  entry: entriesOf(name),
  outDir: `dist/${name}/src`,
  clean: false,
  deps: { neverBundle: [...code.deps.neverBundle, IMPORT] },
  outputOptions: (options, format) => ({
    ...options,
    ...code.outputOptions,
    paths: (id) =>
      id.replace(
        IMPORT,
        (_, other, entry = 'index') => `../../${other}/src/${entry}.${format === 'cjs' ? 'cjs' : 'mjs'}`,
      ),
  }),
})

// pnpm also runs this when `run.mjs` installs the workspace, where it is not needed.
if (!process.env.UNMARSHAL_WORKSPACE) {
  await import('../../packages/json/kernel/build.mjs')
  await import('../../packages/generate/grammar/build.mjs')
  const { build } = await import('tsdown')
  const configs = [{ ...declarations, entry: entriesOf('*'), root: 'packages' }, ...PACKAGES.map(codeOf)]
  for (const config of configs) await build({ ...config, config: false, tsconfig: 'tsconfig.json' })
}

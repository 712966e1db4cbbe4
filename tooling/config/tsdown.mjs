// The build of every library package.
import { cjsDeclarations } from './cjs-declarations.mjs'
import { deprecations } from './deprecations.mjs'
import { purity } from './purity.mjs'

const common = {
  cwd: process.cwd(),
  entry: ['src/{index,extend,format,samples}.ts'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  deps: { neverBundle: [/^node:/] },
  logLevel: 'warn',
  report: false,
  checks: { pluginTimings: false },
}

/** Each file costs time to load, so there is one for each entry point, and only one for all that core's three share. */
export const code = {
  ...common,
  format: ['esm', 'cjs'],
  dts: false,
  hash: false,
  outputOptions: {
    codeSplitting: { groups: [{ name: 'shared', test: /packages[\\/]core[\\/]src/, minShareCount: 2 }] },
    // Editors take doc comments from the declarations.
    comments: { jsdoc: false },
    // Without this, the CJS build would pass over a failed assignment that throws in the ESM one.
    strict: true,
  },
  plugins: [purity()],
}

/** Each file's declarations come from that file alone, with no type checker. So what it exports must state its type. */
export const declarations = {
  ...common,
  format: 'esm',
  unbundle: true,
  dts: { oxc: true, emitDtsOnly: true },
  plugins: [deprecations(), cjsDeclarations()],
}

export default [code, declarations]

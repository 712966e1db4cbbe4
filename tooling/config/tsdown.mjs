import { deprecations } from './deprecations.mjs'

// The build of every library package. One output file per source file lets a bundler drop whole modules.
export default {
  cwd: process.cwd(),
  entry: ['src/{index,extend,format,samples}.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  unbundle: true,
  // Without this, the CJS build would pass over a failed assignment that throws in the ESM one.
  outputOptions: { strict: true },
  dts: true,
  plugins: [deprecations()],
  deps: { neverBundle: [/^node:/] },
  logLevel: 'warn',
  checks: { pluginTimings: false },
}

// An install from git gets the root package, `unmarshal`. This builds all packages into its one `dist`.
import library from '../config/tsdown.mjs'

// The workspace's own scripts have no use for it.
if (!process.env.UNMARSHAL_WORKSPACE) {
  await import('../../packages/json/kernel/build.mjs')
  const { build } = await import('tsdown')
  const entry = library.entry.map((pattern) => `packages/*/${pattern}`)
  await build({ ...library, config: false, entry, root: 'packages', tsconfig: 'tsconfig.json' })
}

// Runs the behaviour tests against the built packages, once as ESM and once as CJS. `npm run checks -- built` uses it.
import { relative } from 'node:path'
import { defineConfig } from 'vitest/config'
import { ALONE, fromRoot, project, runner, sharing, smallHeap } from './tooling/config/vitest.mjs'

const ENTRY_POINT = /^packages\/([^/]+)\/src\/(index|extend|format|samples)\.ts$/
const SOURCE_FILE = /^packages\/[^/]+\/src\/.*(?<!\.test)\.ts$/

/** These tests also import a file that no entry point exports, and get that file from the source. */
const TESTS_OF_INNER_FILES = [
  'packages/generate/src/go/read-go.test.ts',
  'packages/generate/src/print/module.test.ts',
  'packages/generate/src/schema/conformance.test.ts',
  'packages/generate/src/schema/read-schema.test.ts',
  'packages/json/src/kernel-host/shape-reader.test.ts',
  'packages/refine/src/bounds.test.ts',
]

const inRepository = (file) => relative(fromRoot(''), file).replaceAll('\\', '/')

/** Replaces each entry point by its built file, and fails if any other test would load a package's source. */
const builtPackages = (extension) => ({
  name: 'built-packages',
  enforce: 'pre',
  async resolveId(specifier, importer) {
    const resolved = await this.resolve(specifier, importer)
    if (!resolved || !importer) return resolved
    const [file, from] = [resolved.id, importer].map(inRepository)
    const [, name, entry] = ENTRY_POINT.exec(file) ?? []
    if (name) return fromRoot(`packages/${name}/dist/${entry}.${extension}`)
    if (SOURCE_FILE.test(file) && !SOURCE_FILE.test(from) && !TESTS_OF_INNER_FILES.includes(from))
      throw new Error(
        `${from} imports ${file}, so it would not test the build; import an entry point instead`,
      )
    return resolved
  },
})

const projectsFor = (format, extension) => {
  // Node loads the built files itself, exactly as it does for a user.
  const server = { deps: { external: [/\/packages\/[^/]+\/dist\//] } }
  const include = ['{packages/*,apps/cookbook,tooling/testing}/src/**/*.test.ts']
  return [
    project({ name: format, ...sharing, server, include, exclude: [...ALONE, ...smallHeap.include] }, [
      builtPackages(extension),
    ]),
    project({ name: `${format}, alone`, server, include: ALONE }, [builtPackages(extension)]),
    project({ name: `${format}, small heap`, server, ...smallHeap }, [builtPackages(extension)]),
  ]
}

export default defineConfig({
  test: { ...runner, projects: [...projectsFor('ESM', 'mjs'), ...projectsFor('CJS', 'cjs')] },
})

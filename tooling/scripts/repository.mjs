// Names the repository that runs the release in each package's manifest. npm refuses a package that names another,
// so the field is not committed: a fork or a renamed repository publishes without an edit.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env
if (!server || !name) {
  console.error('expected GITHUB_SERVER_URL and GITHUB_REPOSITORY, which GitHub Actions sets')
  process.exit(2)
}

const root = new URL('../../', import.meta.url)
for (const folder of readdirSync(new URL('packages', root))) {
  const directory = `packages/${folder}`
  const file = new URL(`${directory}/package.json`, root)
  const manifest = JSON.parse(readFileSync(file, 'utf8'))
  manifest.repository = { type: 'git', url: `git+${server}/${name}.git`, directory }
  manifest.homepage = `${server}/${name}#readme`
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`)
}

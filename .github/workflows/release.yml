# npm trusts this file by its name, and the job `publish` by its environment. See "Releasing" in CONTRIBUTING.md.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions: {}

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  version:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write # the branch with the new versions
      pull-requests: write
    outputs:
      pending: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - id: changesets
        uses: changesets/action@a45c4d594aa4e2c509dc14a9f2b3b67ba3780d0d # v1.9.0
        with:
          version: npm run pnpm -- changeset version
        env:
          GITHUB_TOKEN: ${{ github.token }}

  publish:
    needs: version
    if: needs.version.outputs.pending == 'false'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment: npm
    permissions:
      contents: write # tags and releases
      id-token: write # what npm trades for the right to publish, and signs provenance with
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # pnpm packs, then calls the npm of this Node, which must be 11.5.1 or later.
      # There is no `registry-url`: that would write an .npmrc that asks for a token.
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run pnpm -- exec turbo run build '--filter=./packages/*'
      - run: node tooling/scripts/repository.mjs
      - uses: changesets/action@a45c4d594aa4e2c509dc14a9f2b3b67ba3780d0d # v1.9.0
        with:
          publish: npm run pnpm -- changeset publish
        env:
          GITHUB_TOKEN: ${{ github.token }}
          # Left to itself, npm publishes without provenance when its look-up fails. A private repository can have none.
          NPM_CONFIG_PROVENANCE: ${{ !github.event.repository.private }}

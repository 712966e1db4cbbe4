version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    ignore:
      # Its version 2 needs version 3 of the changesets CLI, which does not run on Node 20.
      - dependency-name: changesets/action
        update-types: ["version-update:semver-major"]

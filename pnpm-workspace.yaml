packages:
  - packages/*
  - apps/*
  - tooling/*

catalog:
  fp-ts: 2.16.11
  io-ts: 2.2.22

overrides:
  # A test dependency brings this, which does nothing but report installs.
  "@scarf/scarf": "-"

ignoredBuiltDependencies:
  # Only its WebAssembly file is used.
  - tree-sitter-go

#!/usr/bin/env node
// The `unmarshal` command of the all-in-one package, whose output imports from that package.
import { main } from '../../dist/generate/src/index.mjs'

process.exitCode = await main(process.argv.slice(2), { modulePrefix: 'unmarshal/' })

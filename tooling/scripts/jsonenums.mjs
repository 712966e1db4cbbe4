#!/usr/bin/env node
// The `jsonenums` of the all-in-one package, whose output imports from that package.
import { main } from '../../dist/jsonenums/src/index.mjs'

process.exitCode = await main(process.argv.slice(2), { enumModule: 'unmarshal/enum' })

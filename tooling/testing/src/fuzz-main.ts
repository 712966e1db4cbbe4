import { parseArgs } from 'node:util'
import { fuzz, type Tally } from './fuzz.ts'

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '0' }, cases: { type: 'string', default: '1000000' } },
})
const [seed, cases] = [Number(values.seed), Number(values.cases)]
if (!Number.isSafeInteger(seed) || !Number.isSafeInteger(cases) || cases < 1) {
  console.error('usage: npm run fuzz -- [--seed N] [--cases N]')
  process.exit(2)
}

const STEP = 100_000
const tally: Tally = { valid: 0, invalid: 0, streamed: 0 }
for (let done = 0; done < cases; done += STEP) {
  await fuzz(seed + done, Math.min(STEP, cases - done), tally)
  console.log(
    `${tally.valid + tally.invalid} cases agree: ${tally.valid} valid, ${tally.invalid} invalid, ${tally.streamed} also as a stream`,
  )
}

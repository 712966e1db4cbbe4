import { ok } from 'node:assert'
import { join } from 'node:path'
import { run, write } from './shell.ts'
import { sizes } from './sizes.ts'
import { ROOT } from './workspace.ts'

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index)
const list = (count: number, write: (index: number) => string): string => range(count).map(write).join(', ')

const OURS = "import * as c from '@unmarshal/core'\nimport { at } from '@unmarshal/path'\nexport { at }\n"
const ZOD = "import * as z from 'zod'\n"

/** Each program reads a field of the decoded type, so that the type is worked out. */
const PROGRAMS: Record<string, [ours: string, zod: string]> = {
  '200 fields with paths': [
    `${OURS}const S = c.struct({ ${list(200, (i) => `f${i}: at('g${i % 20}.k${i}', c.${i % 2 ? 'string' : 'number'})`)} })
     export const read = (value: c.TypeOf<typeof S>): string => value.f199`,
    `${ZOD}const S = z.object({ ${list(20, (g) => `g${g}: z.object({ ${list(10, (k) => `k${20 * k + g}: z.${g % 2 ? 'string' : 'number'}()`)} })`)} })
       .transform((wire) => ({ ${list(200, (i) => `f${i}: wire.g${i % 20}.k${i}`)} }))
     export const read = (value: z.output<typeof S>): string => value.f199`,
  ],
  '20 calls of extend and pick': [
    `${OURS}const S0 = c.struct({ f0: c.string })
     ${range(10)
       .map(
         (i) =>
           `const S${i + 1} = c.pick(c.extend(S${i}, { f${i + 1}: c.string, x: c.number }), [${list(i + 2, (k) => `'f${k}'`)}])`,
       )
       .join('\n')}
     export const read = (value: c.TypeOf<typeof S10>): string => value.f0`,
    `${ZOD}const S0 = z.object({ f0: z.string() })
     ${range(10)
       .map(
         (i) =>
           `const S${i + 1} = S${i}.extend({ f${i + 1}: z.string(), x: z.number() }).pick({ ${list(i + 2, (k) => `f${k}: true`)} })`,
       )
       .join('\n')}
     export const read = (value: z.output<typeof S10>): string => value.f0`,
  ],
}

/** 150 structs in 10 chains, each inside the next. The program reads both types of each chain to its end. */
const nested = (wrap: (codec: string) => string, key: (name: string) => string): string => `${OURS}
  import { renameKeys } from '@unmarshal/path'
  ${range(10)
    .map(
      (chain) => `const S${chain}_0 = c.struct({ leafValue${chain}: c.int })
      ${range(14)
        .map(
          (level) =>
            `const S${chain}_${level + 1} = c.struct({ ownName${chain}x${level}: c.string, createdAt: c.optional(c.dateTime), nextLevel: S${chain}_${level} })`,
        )
        .join('\n')}
      const R${chain} = ${wrap(`S${chain}_14`)}
      export const read${chain} = (value: c.TypeOf<typeof R${chain}>, wire: c.OutputOf<typeof R${chain}>): number =>
        value${'.nextLevel'.repeat(14)}.leafValue${chain} + wire${`.${key('nextLevel')}`.repeat(14)}.${key('leafValue')}${chain}`,
    )
    .join('\n')}`

const unchanged = (text: string): string => text

const instantiations = (source: string): number => {
  const folder = join(ROOT, 'tooling/checks/.scratch/budget')
  write(folder, { 'program.ts': source })
  const flags =
    '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --extendedDiagnostics program.ts'
  return Number(
    /Instantiations:\s*(\d+)/.exec(run(folder, join(ROOT, 'node_modules/.bin/tsc'), flags.split(' ')))?.[1],
  )
}

export const budgets = async (): Promise<string> => {
  const counts = Object.entries(PROGRAMS).map(([name, programs]) => {
    const [ours, zod] = programs.map(instantiations)
    return { isKept: ours <= zod, figures: `${name}: ${ours} type instantiations, Zod ${zod}` }
  })
  const plain = instantiations(nested(unchanged, unchanged))
  const renamed = instantiations(
    nested(
      (codec) => `renameKeys(${codec}, 'snake_case', { deep: true })`,
      (name) => name.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`),
    ),
  )
  counts.push({
    isKept: renamed <= 2 * plain,
    figures: `deep renameKeys on 150 structs: ${renamed}, plain ${plain}`,
  })
  const figures = counts.map((count) => count.figures).join('; ')
  ok(
    counts.every((count) => count.isKept),
    figures,
  )
  return `${figures}; ${await sizes()}`
}

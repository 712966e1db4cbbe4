import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PACKAGES, ROOT } from './workspace.ts'

/** These only choose between ways to get the same result, or guide a random search. */
const TUNING = [
  'arbitrary/alphabet.ts MAX_TAKEN',
  'arbitrary/context.ts MAX_SMALL_MISSES',
  'arbitrary/find-codec.ts MAX_COMPARED',
  'arbitrary/matching-texts.ts MAX_FOLLOWED',
  'arbitrary/matching-texts.ts MAX_REMEMBERED',
  'arbitrary/matching-texts.ts MAX_WIDTH',
  'arbitrary/walk.ts MAX_WALKED_AHEAD',
  'core/engine/compiler.ts MAX_LINES',
  'core/ground/large-key-map.ts MAX_HASHED_LENGTH',
  'enum/enum-codec.ts MAX_CHAIN',
  'generate/go/shapes.ts MAX_TUPLE',
  'json-schema/checking/candidates.ts MAX_LISTED',
  'json-schema/checking/walk.ts MAX_REMEMBERED',
  'json-schema/write-nodes.ts MAX_NESTING',
  'json/kernel-host/layout.ts MAX_POWER',
  'json/stream/kernel-batches.ts MAX_REREAD',
  'json/stream/stray-text.ts MAX_NAME_LENGTH',
  'yaml/write.ts MAX_KEY',
]

/** How the row of a limit names the package that has it. Core's limits concern several. */
const NAMES = {
  arbitrary: /arbitrary/,
  core: /./,
  form: /`form`|`env`/,
  generate: /`unmarshal`/,
  json: /json|stream|response|decodePartial/i,
  'json-schema': /JsonSchema/,
  refine: /`pattern`/,
  yaml: /YAML/,
}

const constants = PACKAGES.flatMap((name) =>
  readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => {
      const source = readFileSync(join(ROOT, 'packages', name, 'src', file), 'utf8')
      return [...source.matchAll(/const ((?:MAX|MOST)_\w+)(?:: number)? = (?:\{ \w+: )?([\d_.e* ]+)/g)].map(
        ([, constant, expression]) => ({
          id: `${name}/${file.replaceAll('\\', '/')} ${constant}`,
          name,
          expression,
        }),
      )
    }),
)

const spellingsOf = (expression) => {
  const value = new Function(`return ${expression}`)()
  const units = Object.entries({ '': 1, ' million': 1e6, ' KiB': 2 ** 10, ' MiB': 2 ** 20 })
  return [
    value.toExponential().replace('+', ''),
    ...units.map(([unit, size]) => `${(value / size).toLocaleString('en-US')}${unit}`),
  ]
}

const rows = readFileSync(join(ROOT, 'docs/limits.md'), 'utf8').split('\n')

test('docs/limits.md gives the value of every limit in the code', () => {
  const isListed = ({ name, expression }) =>
    rows.some(
      (row) =>
        NAMES[name]?.test(row) &&
        spellingsOf(expression).some((spelling) => new RegExp(`(?<![\\d,])${spelling}(?!,?\\d)`).test(row)),
    )
  const limits = constants.filter(({ id }) => !TUNING.includes(id))
  expect(limits.length).toBeGreaterThan(40)
  expect(limits.filter((limit) => !isListed(limit)).map(({ id }) => id)).toEqual([])
})

test('every constant that is excused still exists', () => {
  expect(constants.map(({ id }) => id)).toEqual(expect.arrayContaining(TUNING))
})

import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ranIn } from '@unmarshal/testing'
import { afterAll, expect, test } from 'vitest'
import { main } from './index.ts'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

// Inside the package, so that the generated code finds its imports.
mkdirSync(here('../.scratch'), { recursive: true })
const scratch = mkdtempSync(here('../.scratch/test-'))
afterAll(() => rmSync(scratch, { recursive: true }))

const project = (files) => {
  const cwd = mkdtempSync(join(scratch, 'project-'))
  const write = (name, text) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  for (const [name, text] of Object.entries(files)) write(name, text)
  const run = (...args) => ranIn(cwd, () => main(args))
  const runBin = (...args) =>
    spawnSync(process.execPath, [here('../bin/jsonenums.mjs'), ...args], { cwd, encoding: 'utf8' })
  return { cwd, write, run, runBin, read: (name) => readFileSync(join(cwd, name), 'utf8') }
}

test('generates from each kind of source, and the result compiles and runs', () => {
  const { cwd, runBin: run } = project({
    'lib/base.ts': 'export const BASE = 10',
    'pill.ts': `import { BASE } from './lib/base.js'
      export const enum Pill { Placebo, Aspirin = BASE + 1, Paracetamol = Aspirin + 1, Acetaminophen = Paracetamol, Minus = -1 }
      export const enum Pill { Later = 1 << 6 }
      export enum Suit {
        /** A red one. @wire ♥ @alias hearts, "h, h" */
        Hearts = 'h',
        /**
         * @wire "*\\/ \\"@x\\""
         * @alias spades
         */
        Spades = 's',
        'we"ird\\\\\\n\\u2028\${x}' = "'\`",
      }
      type More = 'z' | 'a'
      export type Leave =
        /** @wire annual */
        | 'Annual'
        | '__proto__'
        | More
      export const Level = { Low: 1, High: 'high' } as const
      export type Level = (typeof Level)[keyof typeof Level]
      export const Access = { AccessRead: 1 << 0, AccessWriteAll: 1 << 1 } as const`,
    'index.ts': "export * from './pill.js'",
    'ambient.d.ts': 'declare enum Global { One = 1 }',
    'remote.d.mts': 'declare enum Remote { Up = 7 }\nexport default Remote',
    'main.ts': `import { AccessCodec } from './gen-access.codec.js'
      import { GlobalCodec, LeaveCodec, LevelCodec, PillCodec, RemoteCodec, SuitCodec } from './pill_jsonenums.js'
      import type { Leave, Pill } from './pill.js'
      const pills: readonly Pill[] = PillCodec.values
      const leaves: readonly Leave[] = LeaveCodec.values
      const written = <A>(codec: { values: readonly A[]; encode(value: A): unknown }) => codec.values.map(codec.encode)
      console.log(JSON.stringify([pills, leaves, written(PillCodec), written(SuitCodec), written(LeaveCodec), written(LevelCodec), GlobalCodec.values, RemoteCodec.values,
        PillCodec.decode('Acetaminophen'), SuitCodec.decode('h, h'), AccessCodec.decode(['READ', 'write_all'])]))`,
  })
  expect(run('-type=Pill,Suit,Leave,Level,Global,Remote')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  })
  expect(
    run(
      '--type',
      'Access',
      '-prefix',
      'gen-',
      '-suffix=.codec',
      '--flags',
      '--trim-prefix=Access',
      '--rename',
      'snake_case',
      '-ignore-case',
      'pill.ts',
    ).stderr,
  ).toBe('')

  const tsc = (...flags) =>
    spawnSync(
      process.execPath,
      [
        here('../node_modules/typescript/bin/tsc'),
        '--ignoreConfig',
        '--strict',
        '--noUnusedLocals',
        '--skipLibCheck',
        '--target',
        'es2022',
        ...flags,
        'main.ts',
      ],
      { cwd, encoding: 'utf8' },
    ).stdout
  expect(
    tsc('--module', 'esnext', '--moduleResolution', 'bundler', '--verbatimModuleSyntax', '--noEmit'),
  ).toBe('')
  expect(tsc('--module', 'nodenext', '--declaration', '--outDir', 'out')).toBe('')
  expect(JSON.parse(execFileSync(process.execPath, ['out/main.js'], { cwd }))).toEqual([
    [0, 11, 12, -1, 64],
    ['Annual', '__proto__', 'z', 'a'],
    ['Placebo', 'Aspirin', 'Paracetamol', 'Minus', 'Later'],
    ['♥', '*/ "@x"', 'we"ird\\\n\u2028$' + '{x}'],
    ['annual', '__proto__', 'z', 'a'],
    ['Low', 'High'],
    [1],
    [7],
    ...[12, 'h', 3].map((right) => ({ _tag: 'Right', right })),
  ])
})

test('the output is deterministic, and --check tells when it is stale', async () => {
  const { cwd, run, read, write } = project({ 'src/pill.ts': '\ufeffexport enum Pill {\r\n  A,\r\n}' })
  expect(await run('-type=Pill', '--check', 'src')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('missing'),
  })
  await run('-type=Pill', 'src')
  const first = read('src/pill_jsonenums.ts')
  expect(first.split('\n')[0]).toBe('// Code generated by jsonenums -type=Pill; DO NOT EDIT.')
  await run('--type', 'Pill', join(cwd, 'src'))
  expect(read('src/pill_jsonenums.ts')).toBe(first)
  write('src/pill_jsonenums.ts', first.replaceAll('\n', '\r\n'))
  expect((await run('--type=Pill', '--check', 'src/pill.ts')).status).toBe(0)
  write('src/pill.ts', 'export enum Pill { A, B }')
  expect(await run('-type=Pill', '--check', 'src')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stale'),
  })
  expect([read('src/pill_jsonenums.ts').includes('B:'), readdirSync(join(cwd, 'src'))]).toEqual([
    false,
    ['pill.ts', 'pill_jsonenums.ts'],
  ])
})

test.each([
  [['-type=Nope'], 1, 'no type Nope is at the top level of a.ts, b.ts'],
  [['-type=twice'], 1, 'did you mean Twice, at a.ts:2?'],
  [['-type=Hidden'], 1, 'a.ts:1: Hidden is not exported'],
  [['-type=Twice'], 1, 'a.ts:2: Twice is ambiguous: it is also at b.ts:1'],
  [['-type=Computed'], 1, 'a.ts:4: Computed.B is not a constant'],
  [['-type=Loose'], 1, 'a.ts:5: Loose.A is not a constant string or number; add "as const"'],
  [['-type=Open'], 1, 'a.ts:6: Open holds number'],
  [['-type=Clash', '--ignore-case'], 1, 'a.ts:8: in Clash, the members "a" and "A" are both spelt'],
  [['-type=Shape'], 1, 'a.ts:9: Shape has no members'],
  [['-type=Clash'], 1, 'clash_jsonenums.ts:1: jsonenums did not generate this file'],
  [['-type=Broken', 'broken'], 1, 'c.ts:2:'],
  [['-type=Clash', 'nowhere'], 1, 'nowhere: no such file'],
  [[], 2, '-type needs'],
  [['-type=Clash', '--rename=snake'], 2, 'unknown naming style'],
  [['-type=Clash', '-prefix=../'], 2, 'not paths'],
  [['-type=Clash', '-what'], 2, 'what'],
])('refuses %j', async (args, status, message) => {
  const { cwd, run, read } = project({
    'a.ts':
      "enum Hidden { A }\nexport enum Twice { A }\nexport enum Computed {\n  B = 'ab'.length }\nexport const Loose = { A: 1 }\nexport type Open = 'a' | number\nexport enum Clash { a,\n  A }\nexport interface Shape {}",
    'b.ts': 'export enum Twice { A }',
    'broken/c.ts': 'export enum Broken {\n  A B }',
    'clash_jsonenums.ts': '// mine',
  })
  expect(await run(...args)).toMatchObject({ status, stderr: expect.stringContaining(message) })
  expect([read('clash_jsonenums.ts'), readdirSync(cwd).length]).toEqual(['// mine', 4])
})

test('the members of an object may be constant expressions, and a switch may be given a value as in Go', async () => {
  const { run, read } = project({
    'mode.ts': `const X = 1 << 1
      export const Mode = { A: X, B: (X | 1) * 4, C: ~0 & 7 } as const`,
  })
  expect((await run('-type=Mode', '-check=true')).status).toBe(1)
  expect(await run('-type=Mode', '-check=false')).toMatchObject({ status: 0, stderr: '' })
  expect(
    read('mode_jsonenums.ts')
      .match(/\b[ABC]"?: \d+/g)
      .map((member) => member.replace('"', '')),
  ).toEqual(['A: 2', 'B: 12', 'C: 7'])
  expect((await run('-type=Mode', '-check=true')).status).toBe(0)
  expect((await run('-type=Mode', '-check=maybe')).status).toBe(2)
})

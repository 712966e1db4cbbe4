import { execFileSync, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { sharedData } from '@unmarshal/testing'
import { expect, test } from 'vitest'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const output = (name, ...args) =>
  execFileSync(process.execPath, [`dist/${name}.js`, ...args], {
    cwd,
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  })
    .trimEnd()
    .split('\n')

test.each(
  Object.entries({
    article: [
      'Mooring 2025-01-02T02:04:05.000Z',
      '{"entry":{"metadata":{"title":"Mooring","created":"2025-01-02T02:04:05.000Z"},"annotations":{"description":"A guide to small harbours"},"content":"Moor bow first."}}',
    ],
    todo: [
      "1 Paint 2 [ 'sand' ] { deadline: 2025-06-01T12:00:00.000Z }",
      '{"todo_id":1,"todo_name":"Paint","user_id":2,"subs":["sand"],"deadline":"2025-06-01T12:00:00.000Z"}',
    ],
    suit: ['{"value":7,"suit":"♠"}', 'true'],
    card: ["{ value: 13, suit: '♠' }", '$.value: expected a value from 1 to 13, got 14'],
    'leave-type': [
      'Sick',
      '$: expected one of "AnnualLeave", "Sick", "BankHoliday", "Other", got "AnualLeave"; did you mean "AnnualLeave"?',
    ],
    'pill/main': ['true', 'Paracetamol'],
    cat: ['$.name: expected a non-empty string, got ""', '$.can_meow: a cat must meow'],
    toml: [
      'id = 9007199254740993',
      '',
      '[server]',
      'port = 80',
      'since = "2025-01-01T00:00:00.000Z"',
      '',
      '$.server.port: expected an integer, got "80"',
      expect.stringMatching(/^\$: .* \(line 3, column 8\)$/),
    ],
    german: [
      'name: Pflichtfeld',
      'mail: Mindestens 6 Zeichen; Muss eine E-Mail-Adresse sein',
      'age: Muss zwischen 18 und 130 liegen',
      'plan: Erlaubt ist: klein, groß',
      'seats: Muss eine ganze Zahl sein',
    ],
    price: ['{"net":12345678901234567.3,"tax":0.2}'],
    person: ['0 0 -4'],
    'set-codec': ['{"ids":[1,9007199254740993]}', '$.ids: expected no item twice (line 1, column 9)'],
  }),
)('%s', (name, lines) => {
  expect(output(name)).toEqual(lines)
})

const article = sharedData('article.json')

test.skipIf(!article)('the article recipe reads a saved file', () => {
  expect(output('article', article)[0]).toBe('Reading a tide table 2025-08-22T05:31:31.000Z')
})

test('the generated codec is not stale', () => {
  const bin = 'node_modules/@unmarshal/jsonenums/bin/jsonenums.mjs'
  expect(
    spawnSync(process.execPath, [bin, '-type=Pill', '--check', 'src/pill'], { cwd, encoding: 'utf8' }),
  ).toMatchObject({ status: 0, stderr: '' })
})

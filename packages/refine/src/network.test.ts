import * as c from '@unmarshal/core'
import { failure, problems, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as refine from './index.ts'

const steps = { ...refine }

test.each([
  [
    'webUrl',
    ['https://example.org/Köln', 'HTTP://例え.jp/?a[]=1', 'http://[::1]:80/a b'],
    [
      'javascript:alert(1)',
      'ftp://a.b',
      'example.org',
      'https://',
      'https://a b',
      'https://a.b\n',
      ' https://a.b',
    ],
  ],
  [
    'publicEmail',
    ['a@example.org', 'a+b@x.y.zz'],
    ['root@localhost', 'a@1.2.3.4', 'a@[1.2.3.4]', 'a@b.', '"a@b.c"@host'],
  ],
  [
    'guid',
    ['3a1b2c4d-5e6f-ee11-809A-0123456789ab'],
    ['3a1b2c4d5e6fee11809a0123456789ab', '{3a1b2c4d-5e6f-ee11-809a-0123456789ab}'],
  ],
  ['ipv4', ['0.0.0.0', '192.0.2.255'], ['::1', '1.2.3', '01.2.3.4', '1.2.3.256']],
  ['ipv6', ['::', '::ffff:192.0.2.1'], ['1.2.3.4', '1::2::3', 'fe80::1%eth0']],
  [
    'cidr',
    ['0.0.0.0/0', '192.0.2.1/32', '2001:db8::/128'],
    ['192.0.2.0', '192.0.2.0/33', '::/129', '::/08', '/8'],
  ],
  [
    'hostname',
    ['localhost', 'a-1.example.org.', 'a'.repeat(63)],
    ['', '.', '-a', 'a_b', 'a..b', 'a'.repeat(64), 'a.'.repeat(128)],
  ],
  ['isoTime', ['00:00', '23:59:59', '09:30:00.123456'], ['24:00', '9:30', '09:60', '09:30Z', '09:30.5']],
  [
    'ulid',
    ['01JFH3M5C8Q2W7X9YB4D6E0GKR', '7zzzzzzzzzzzzzzzzzzzzzzzzz'],
    ['81JFH3M5C8Q2W7X9YB4D6E0GKR', '01JFH3M5C8Q2W7X9YB4D6E0GKU'],
  ],
])('%s', (name, good, bad) => {
  const codec = c.pipe(c.string, steps[name]())
  for (const text of good) expect(roundTripped(codec, text)).toBe(text)
  for (const text of bad) expect(failure(codec, text)).toHaveLength(1)
})

test.each([
  [c.pipe(c.string, refine.url()), 'https://example.org/Köln', '"ö" must be percent-encoded; webUrl()'],
  [c.pipe(c.string, refine.url()), 'https://example.org/?a[]=1', '"[" must be percent-encoded; webUrl()'],
  [c.pipe(c.string, refine.url()), 'example.org', 'it needs a scheme'],
  [
    c.pipe(c.string, refine.uuid()),
    '3a1b2c4d-5e6f-ee11-809a-0123456789ab',
    'its version is none of RFC 9562; guid()',
  ],
  [c.pipe(c.string, refine.uuid()), '3a1b2c4d-5e6f-4e11-c09a-0123456789ab', 'its variant'],
  [
    c.dateTime,
    '2024-05-31T09:30:00+0000',
    'the offset needs a colon, as in +01:00, or is Z; write it so, or read it with isoDateTime',
  ],
  [c.dateTime, '2024-05-31T09:30Z', 'the seconds are missing'],
])('a strict check names the cause and the looser way (%#)', (codec, text, hint) => {
  expect(problems(codec, text)[0]).toContain(hint)
})

test('parts of a string', () => {
  const Name = c.pipe(c.string, refine.includes('"'), refine.endsWith('.pdf'), refine.length(6))
  expect(roundTripped(Name, '😀".pdf')).toBe('😀".pdf')
  expect(failure(Name, 'a').map(({ code, params }) => [code, params])).toEqual([
    ['includes', { text: '"' }],
    ['ends_with', { suffix: '.pdf' }],
    ['length', { length: 6 }],
  ])
})

test('records, maps and sets are counted by their entries, whatever those are called', () => {
  const Two = c.pipe(c.unknown, refine.nonEmpty(), refine.minLength(2), refine.maxLength(2), refine.length(2))
  for (const two of [
    { length: 0, size: 9 },
    new Set([1, 2]),
    new Map([
      [1, 1],
      [2, 2],
    ]),
    Buffer.of(1, 2),
  ])
    roundTripped(Two, two)
  expect(failure(Two, { length: 2 }).map(({ code }) => code)).toEqual(['min_length', 'length'])
  expect(failure(Two, new Set())[0]).toMatchObject({ code: 'non_empty', params: { type: 'object' } })
})

test('a step that was not called says so', () => {
  for (const name of ['trim', 'nonEmpty', 'email', 'uint8', 'unique', 'brand', 'webUrl'])
    expect(() => c.pipe(c.string, steps[name])).toThrow(`pipe(codec, ${name}())`)
})

test('the last label of a host name is not all digits', () => {
  const [Host, Email, Web] = [refine.hostname(), refine.email(), refine.webUrl()].map((step) =>
    step(c.string),
  )
  for (const name of ['999.999.999.999', '192.0.2.1', 'example.123', 'example.123.', '123'])
    expect([Host.is(name), Email.is(`a@${name}`)]).toEqual([false, false])
  for (const name of ['163.com', '1.2.3.a4', '3com', '1-2', 'a.xn--p1ai'])
    expect([Host.is(name), Email.is(`a@${name}`)]).toEqual([true, true])
  expect([Email.is('a@[192.0.2.1]'), Web.is('http://999.999.999.999/')]).toEqual([true, false])
  expect(problems(Host, '999.999.999.999')[0]).toMatch('its last label cannot be all digits')
  expect(problems(Host, '192.0.2.1')[0]).toMatch('check an address with ip()')
})

import * as c from '@unmarshal/core'
import { expect, test } from 'vitest'
import { email, ip, isoDate, url, uuid } from './index.ts'

const STEPS = { email, ip, isoDate, url, uuid }

const CASES = {
  email: [
    [
      'a.b+c@example.org',
      "o'x@sub.example",
      '"a b@"@example.org',
      'a@[127.0.0.1]',
      'a@[IPv6:::1]',
      `${'a'.repeat(64)}@example.org`,
    ],
    [
      '',
      'a',
      '@example.org',
      'a@',
      '.a@example.org',
      'a..b@example.org',
      'a b@example.org',
      'a@-x.org',
      'a@x..org',
      'a@x.org\n',
      'é@example.org',
      `${'a'.repeat(65)}@example.org`,
    ],
  ],
  url: [
    [
      'https://example.org',
      'http://u:p@[::1]:80/a%20b?x=/?#y',
      'mailto:a@example.org',
      'file:///etc',
      'urn:isbn:0',
    ],
    [
      '',
      'example.org',
      '/a',
      'http://',
      'https:example.org',
      'http://a b',
      'http://a/%zz',
      'http://a:x',
      'http://[1]',
      'http://a/#b#c',
      ' http://a',
    ],
  ],
  uuid: [
    [
      'f81d4fae-7dec-11d0-a765-00a0c91e6bf6',
      '017F22E2-79B0-7CC3-98C4-DC0C0C07398F',
      '00000000-0000-0000-0000-000000000000',
    ],
    [
      'f81d4fae7dec11d0a76500a0c91e6bf6',
      'f81d4fae-7dec-91d0-a765-00a0c91e6bf6',
      'f81d4fae-7dec-11d0-c765-00a0c91e6bf6',
    ],
  ],
  isoDate: [
    ['2024-02-29', '0001-12-31'],
    ['2023-02-29', '2024-04-31', '2024-13-01', '2024-00-10', '2024-1-1', '2024-01-01T00:00:00Z'],
  ],
  ip: [
    [
      '0.0.0.0',
      '255.1.10.199',
      '::',
      '::1',
      '1::',
      '1:2:3:4:5:6:7:8',
      '::ffff:1.2.3.4',
      '1:2:3:4:5:6:1.2.3.4',
    ],
    [
      '',
      '256.0.0.1',
      '01.2.3.4',
      '1.2.3',
      '1.2.3.4.',
      '1.2.3.4.5',
      ':::',
      '1::2::3',
      '1:2:3:4:5:6:7',
      '1:2:3:4::5:6:7:8',
      '12345::',
      'fe80::1%eth0',
      ':1',
    ],
  ],
}

test.each(Object.entries(CASES))('%s', (name, [good, bad]) => {
  const { is } = c.pipe(c.string, STEPS[name]())
  expect(good.filter((text) => !is(text))).toEqual([])
  expect(bad.filter(is)).toEqual([])
})

// At this size, a check that backtracks would not come to an end.
test.each(Object.keys(CASES))('%s refuses 1 MB of near misses', (name) => {
  const { is } = c.pipe(c.string, STEPS[name]())
  for (const start of ['', 'http://', 'a@'])
    for (const unit of ['a', 'a.', '1:', '%41', 'a@', '/', '['])
      expect(is(`${start}${unit.repeat(1e6 / unit.length)} `)).toBe(false)
})

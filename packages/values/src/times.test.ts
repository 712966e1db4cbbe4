import * as c from '@unmarshal/core'
import { encoded, problems, refusal, roundTripped } from '@unmarshal/testing'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { duration, goDuration, httpDate, isoDateTime, temporal } from './index.ts'

const iso = (text, zone) => roundTripped(isoDateTime({ zone }), text).toISOString()
const reason = (codec, text) => problems(codec, text)[0].split('; ').slice(1).join('; ')

test.each([
  '2024-05-31T09:30:00Z',
  '2024-05-31T10:30:00.000+0100',
  '2024-05-31 10:30:00+01',
  '2024-05-31t09:30z',
  '2024-05-31 09:30:00 UTC',
  '2024-05-31 11:30:00 +0200 CEST',
  '2024-05-31 09:30:00.0000009 +0000 UTC',
  '2024-05-31 06:30:00 -0300 -03',
  '2024-05-31T11:30:00,000+02:00[Europe/Oslo]',
  '2024-05-31 10:23:28+00:53:28',
  '2024-05-31 09:30:00 +0000 UTC m=+0.001',
  '2024-05-31 19:30:00.000000001 +1000 ChST m=-12.000000001',
  '2024-05-31 15:15:00 +0545 +0545 m=+0.000021',
  '2024-05-31 17:30:00 +0800 UTC+8',
  '2024-05-31 18:30:00 +0900 Asia/Tokyo',
  '2024-5-31  4:30:00.00 -5',
  '20240531T150000+0530',
])('isoDateTime reads %s', (text) => {
  expect(iso(text)).toBe('2024-05-31T09:30:00.000Z')
  expect(iso(text, 'Asia/Tokyo')).toBe('2024-05-31T09:30:00.000Z')
})

test.each([
  ['2024-05-31', 'UTC', '2024-05-31T00:00:00.000Z'],
  ['0050-01-01 00:00:00.129', 'UTC', '0050-01-01T00:00:00.129Z'],
  ['2024-01-15 12:00', 'America/New_York', '2024-01-15T17:00:00.000Z'],
  ['2024-03-31T03:00', 'Europe/Oslo', '2024-03-31T01:00:00.000Z'],
  ['2024-07-01', 'Asia/Kathmandu', '2024-06-30T18:15:00.000Z'],
  ['1880-01-01 12:00', 'America/New_York', '1880-01-01T16:56:02.000Z'],
  ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T03:00:00.000Z'],
  ['2016-12-31T23:59:60Z', undefined, '2017-01-01T00:00:00.000Z'],
])('%s in %s', (text, zone, time) => {
  expect(iso(text, zone)).toBe(time)
})

test.each([
  ['2024-05-31', undefined, 'the time and the offset are missing; give isoDateTime the zone'],
  ['2024-05-31T09:30', undefined, 'the offset is missing'],
  ['2024-03-31T02:30', 'Europe/Oslo', 'never came'],
  ['2024-10-27T02:30', 'Europe/Oslo', 'came twice'],
  ['2024-04-07T01:45', 'Australia/Lord_Howe', 'came twice'],
  ['2011-12-30', 'Pacific/Apia', 'never came'],
  ['2023-02-29', 'UTC', 'that day does not exist'],
  ['2024-05-31T24:00Z', 'UTC', 'that time does not exist'],
  ['2024-05-31T09:30:60Z', 'UTC', 'that time does not exist'],
  ['2024-05-31T09:30+2500', 'UTC', 'that offset does not exist'],
  ['2024-05-31 09:30 CST', 'UTC', 'write it like'],
  ['0044-03-15 12:00:00+00 BC', 'UTC', 'write it like'],
  ['2024-05-31 09:30:00 +0000 UTC m=', 'UTC', 'write it like'],
  ['0000-01-01T00:00+01', 'UTC', 'outside the years'],
])('but not %s in %s', (text, zone, why) => {
  expect(reason(isoDateTime({ zone }), text)).toMatch(why)
})

test('an unknown zone throws, and so does writing an invalid date', () => {
  expect(() => isoDateTime({ zone: 'Mars/Olympus' })).toThrow('an IANA name')
  expect(refusal(isoDateTime(), new Date(Number.NaN))).toMatch('a valid date')
})

test('httpDate reads all three forms, and writes the first', () => {
  for (const text of [
    'Sun, 06 Nov 1994 08:49:37 GMT',
    'Sunday, 06-Nov-94 08:49:37 GMT',
    'Sun Nov  6 08:49:37 1994',
  ])
    expect(encoded(httpDate, roundTripped(httpDate, text))).toBe('Sun, 06 Nov 1994 08:49:37 GMT')
  expect(reason(httpDate, 'Thu, 31 Nov 1994 08:49:37 GMT')).toBe('that day does not exist')
  expect(c.isLeft(c.tryEncode(httpDate, new Date(1)))).toBe(true)
})

test.each([
  [duration, 'PT1H30M', 5_400_000, 'PT1H30M'],
  [duration, 'P0Y0M1W1DT0,5S', 691_200_500, 'PT192H0.5S'],
  [duration, '-PT1.1S', -1100, '-PT1.1S'],
  [duration, 'PT-0.5S', -500, '-PT0.5S'],
  [duration, 'PT-1H-30M-0.25S', -5_400_250, '-PT1H30M0.25S'],
  [duration, '-PT-6H+3M', 21_420_000, 'PT5H57M'],
  [duration, 'P-1D', -86_400_000, '-PT24H'],
  [duration, 'PT-0S', 0, 'PT0S'],
  [duration, 'P0D', 0, 'PT0S'],
  [duration, 'PT10.000000001S', 10_000.000001, 'PT10.000000001S'],
  [goDuration, '1h30m0s', 5_400_000, '1h30m'],
  [goDuration, '-.5m10s', -40_000, '-40s'],
  [goDuration, '1.5µs', 0.0015, '0.0015ms'],
  [goDuration, '100ms', 100, '100ms'],
  [goDuration, '-0', 0, '0s'],
])('a duration is milliseconds (%#)', (codec, text, value, written) => {
  expect([roundTripped(codec, text), encoded(codec, value)]).toEqual([value, written])
})

test('a duration that has no length in milliseconds says why', () => {
  for (const text of ['P1M', 'P-1Y-2M']) expect(reason(duration, text)).toMatch('no fixed length')
  expect([reason(duration, '1h'), reason(goDuration, 'PT1H')]).toEqual([
    'read that with goDuration',
    'read that with duration',
  ])
  for (const text of ['P', 'PT', 'P1DT', 'PT1M1H', 'P-', 'PT-', 'PT--1S', 'P-T1S'])
    expect(reason(duration, text)).toMatch('write it like')
  for (const text of ['', '1', '1d', '.s', '1h 30m'])
    expect(reason(goDuration, text)).toMatch('write it like')
  expect([reason(goDuration, '2562048h'), reason(duration, `PT${'9'.repeat(1e5)}S`)]).toEqual([
    'it is too long',
    'it is too long',
  ])
})

const codecs = temporal(Temporal)

test.each([
  ['instant', '2024-05-31T09:30:00.123456789Z', '2024-05-31T09:30:00'],
  ['zonedDateTime', '2024-10-27T02:30:00.000000001+01:00[Europe/Oslo]', '2024-10-27T02:30[Europe/Oslo]'],
  ['plainDate', '2024-02-29', '2024-02-29T10:00'],
  ['plainDate', '2024-02-29', '2023-02-29'],
  ['plainTime', '09:30:00.000000001', '09:30+02:00'],
  ['plainDateTime', '2024-05-31T09:30:00', '2024-05-31T09:30+02:00'],
  ['duration', 'P1Y2MT0.000000003S', 'P1H'],
])('temporal keeps every part of a %s', (name, text, bad) => {
  const value = c.decodeOrThrow(codecs[name], text)
  expect(c.tryEncode(codecs[name], value)).toEqual(c.right(text))
  expect([problems(codecs[name], bad).length, codecs[name].is(text)]).toEqual([1, false])
})

test('millions of parts are a Left', () => {
  for (const codec of [duration, goDuration]) expect(reason(codec, '1s'.repeat(5e6))).toBe('it is too long')
  expect(reason(codecs.instant, `2024-01-01T00:00Z${'[a]'.repeat(5e6)}`)).toBe('it is too long')
})

test.each(['Mon, 26 Jul 1997 05:00:00 GMT', 'Monday, 26-Jul-97 05:00:00 GMT', 'Mon Jul 26 05:00:00 1997'])(
  'httpDate ignores the wrong weekday in %s',
  (text) => {
    expect(encoded(httpDate, roundTripped(httpDate, text))).toBe('Sat, 26 Jul 1997 05:00:00 GMT')
  },
)

test('an abbreviation that is no IANA name throws, and suggests one', () => {
  const abbreviations =
    'ACT AET AGT ART AST BET BST CAT CNT CST CTT EAT ECT IET IST JST MIT NET NST PLT PNT PRT PST SST VST CEST'
  for (const zone of `${abbreviations} ${abbreviations.toLowerCase()}`.split(' '))
    expect(() => isoDateTime({ zone })).toThrow(/an IANA name.*did you mean "\w+\/\w+/)
  expect(() => isoDateTime({ zone: 'Bst' })).toThrow('did you mean "Europe/London" or "Asia/Dhaka"?')
})

test.each(
  Object.entries({ utc: 12, GMT: 12, CET: 11, est: 17, PRC: 4, GB: 12, EST5EDT: 17, 'Etc/GMT+1': 13 }),
)('the IANA name %s is a zone', (zone, hour) => {
  expect(new Date(iso('2024-01-15 12:00', zone)).getUTCHours()).toBe(hour)
})

test.each([
  ['instant', '2024-05-31 19:30:00.123456789 +1000 ChST m=+0.001', '2024-05-31T09:30:00.123456789Z'],
  ['instant', '2024-05-31 06:30:00 -0300 -03', '2024-05-31T09:30:00Z'],
  ['duration', 'PT-0.5S', '-PT0.5S'],
  ['duration', 'P-1Y-2M-3D', '-P1Y2M3D'],
  ['duration', '-PT-1H0M-5S', 'PT1H5S'],
  ['duration', '-P1DT+2H', '-P1DT2H'],
])('temporal reads the %s %s', (name, text, written) => {
  expect(codecs[name].encode(c.decodeOrThrow(codecs[name], text))).toBe(written)
})

test('temporal rejects mixed signs, stray signs and abbreviated zones', () => {
  expect(reason(codecs.duration, 'P1Y-2M')).toMatch('both positive and negative parts')
  for (const text of ['P--1D', 'P1-1D', 'P1D-'])
    expect(reason(codecs.duration, text)).toMatch('no such value')
  for (const zone of ['BST', '!ist'])
    expect(reason(codecs.zonedDateTime, `2024-05-31T09:30[${zone}]`)).toMatch('not an abbreviation')
})

test("dateTime names isoDateTime for Go's format", () => {
  expect(reason(c.dateTime, '2024-05-31 09:30:00 +0000 UTC m=+0.001')).toMatch('read it with isoDateTime')
})

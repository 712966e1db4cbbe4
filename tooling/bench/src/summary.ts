import { AGAINST_PARSE } from './rows/against-parse.ts'
import { FROM_BYTES } from './rows/few-fields.ts'

/** The rows of the short table: what it calls each, and its group and name in the long one. */
export const SUMMARY: readonly (readonly [work: string, group: string, name: string])[] = [
  ['A few fields of 30 commits', FROM_BYTES, 'commits, minified'],
  ['A few fields of 30 events', FROM_BYTES, 'events, minified'],
  ['Every field of the commits', AGAINST_PARSE, 'every field of commits'],
  ['GeoJSON of 17-digit floats, 2 MB', AGAINST_PARSE, '2 MB of GeoJSON'],
  ['A 200-byte body', AGAINST_PARSE, 'a 200-byte body'],
  ['The same, given as a string', AGAINST_PARSE, 'a 200-byte body, as a string'],
  ['One bad field, with its line and column', AGAINST_PARSE, 'one bad field in the last commit, minified'],
  ["A few fields, with `duplicateKeys: 'reject'`", AGAINST_PARSE, 'a few fields, repeated keys refused'],
  ['One `decode` call for each small record', 'Parsed value → flat value', '30 commits, one call each'],
  ['No eval: parsed commits to flat', 'Without eval', 'parsed commits → flat'],
  ['No eval: a few fields', 'Without eval', 'bytes → a few fields, with WebAssembly'],
  ['No eval, no WebAssembly: a few fields', 'Without eval', 'bytes → a few fields, without WebAssembly'],
  ['A stream of commits', 'One large array, streamed', '4 MB of commits'],
  [
    'In a request in workerd, after `prepare`',
    'In a request in workerd',
    'bytes → a few fields, after prepare',
  ],
]

import { setKey } from '@unmarshal/core/extend'
import type { Random } from './random.ts'

export const KEYS = [
  'a',
  'b',
  'id',
  'name',
  'x.y',
  '',
  '__proto__',
  'constructor',
  'é"\\',
  '名前',
  'a rather long key, past one vector',
]

export const TEXTS = [
  '',
  'a',
  'open',
  ' Open ',
  'x"y\\',
  '\n\u0000\u2028',
  'é日本😀',
  '12',
  '2024-02-29T12:00:00Z',
  ',]}:',
  'long '.repeat(30),
]

export const anyValue = (random: Random, depth = 2): unknown => {
  const kind = random.below(depth ? 7 : 5)
  if (kind < 5)
    return random.pick([[null], [true, false], [0, 1, -7, 2.5, 1e-9, 300], TEXTS, TEXTS][kind] as unknown[])
  if (kind === 5) return random.some(3, () => anyValue(random, depth - 1))
  return Object.fromEntries(random.some(3, () => [random.pick(KEYS), anyValue(random, depth - 1)]))
}

/** A copy in which a few values are replaced, dropped or added. */
export const damageValue = (random: Random, value: unknown): unknown => {
  if (random.oneIn(8)) return anyValue(random)
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value))
    return value.filter(() => !random.oneIn(12)).map((item) => damageValue(random, item))
  const copy = {}
  for (const [key, item] of Object.entries(value))
    if (!random.oneIn(10)) setKey(copy, key, damageValue(random, item))
  if (random.oneIn(4)) setKey(copy, random.pick(KEYS), anyValue(random))
  return copy
}

const SPLINTERS = [
  ...'"\\,:[]{} \n\r\t0-.eE+/u\0\x1f\x7f\x0b\x0c'.split(''),
  ...[
    '\\"',
    '\\\\',
    '\\\\\\"',
    '\\u00e9',
    '\\ud83d\\ude00',
    '\\ud800',
    '\\u12',
    '\\x',
    '\\b',
    '""',
    '{}',
    '[]',
    'null',
    'true',
    'fals',
    '1e5',
    '01',
    '"a":1,',
    'é',
    '日',
    '😀',
    '\ufffd',
    '\ufeff',
  ],
].map((text) => Buffer.from(text))

const BAD_BYTES = [
  '80',
  'c0af',
  'c2',
  'e09f80',
  'e381',
  'eda080',
  'f08f8080',
  'f4908080',
  'f09f98',
  'f5',
  'ff',
].map((hex) => Buffer.from(hex, 'hex'))

/** A copy with bytes put in, taken out or changed. Many such copies are still JSON. */
export const damageText = (random: Random, text: Buffer): Buffer => {
  const at = random.below(text.length + 1)
  const kind = random.below(12)
  if (kind === 0) return text.subarray(0, at)
  const put =
    kind === 1
      ? random.pick(BAD_BYTES)
      : kind === 2
        ? Buffer.of(random.below(256))
        : kind === 3
          ? Buffer.of()
          : random.pick(SPLINTERS)
  const damaged = Buffer.concat([
    text.subarray(0, at),
    put,
    text.subarray(at + (kind < 7 ? random.below(3) : 0)),
  ])
  return random.oneIn(4) ? damageText(random, damaged) : damaged
}

const escapeAll = (text: string): string =>
  `"${text.replace(/./gs, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`

/** JSON in any of its spellings: with white space, escaped keys, and keys that a later one overrides. */
export const writeLoosely = (random: Random, value: unknown): string => {
  const gap = (): string => (random.oneIn(3) ? random.pick([' ', '\n  ', '\r\n\t', ' '.repeat(20)]) : '')
  const text = (string: string): string => (random.oneIn(8) ? escapeAll(string) : JSON.stringify(string))
  const write = (item: unknown): string => {
    if (typeof item === 'string') return text(item)
    if (typeof item !== 'object' || item === null) return String(item ?? null)
    if (Array.isArray(item)) return `[${gap()}${item.map((entry) => gap() + write(entry) + gap())}]`
    const entries = Object.entries(item).flatMap((entry) =>
      random.oneIn(10) ? [[entry[0], anyValue(random)], entry] : [entry],
    )
    return `{${gap()}${entries.map(([key, entry]) => `${gap()}${text(key as string)}${gap()}:${gap()}${write(entry)}${gap()}`)}}`
  }
  return write(value)
}

/** Objects that hold nothing under their own keys, and so would look empty to a struct. */
export const wrongSorts = (): object[] => [
  new Map([['a', 1]]),
  new Set(['a']),
  new URLSearchParams('a=1&size=50'),
  new FormData(),
  new Date(0),
  Promise.resolve({ a: 1 }),
  new ArrayBuffer(2),
  new Response('{}'),
  ['a'].values(),
]

const strayValue = (random: Random): unknown => {
  const cycle: unknown[] = []
  cycle.push(cycle)
  const scalars = [
    undefined,
    null,
    -1,
    20,
    0.5,
    Number.NaN,
    2n ** 64n,
    '',
    ' a ',
    true,
    Symbol('stray'),
    () => 1,
  ]
  return random.oneIn(3) ? random.pick([...wrongSorts(), {}, [], [undefined], cycle]) : random.pick(scalars)
}

/** A copy of a decoded value with one part replaced, dropped or added. Instances are replaced whole, or kept. */
export const damageDecoded = (random: Random, value: unknown): unknown => {
  const isList = Array.isArray(value)
  if (random.oneIn(8) || !(isList || (value && Object.getPrototypeOf(value) === Object.prototype)))
    return strayValue(random)
  const entries = Object.entries(value as object)
  const index = random.below(entries.length)
  if (!entries.length || random.oneIn(5)) entries.push(['stray', strayValue(random)])
  else if (random.oneIn(4)) entries.splice(index, 1)
  else entries[index][1] = damageDecoded(random, entries[index][1])
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

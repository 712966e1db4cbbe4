import type { Shape } from '@unmarshal/core/format'
import { utf8Of } from '../bytes.ts'
import {
  ENTERS_ARRAY,
  ENTERS_OBJECT,
  EXACT,
  FIRST_SLOT,
  KEY_SIZE,
  NUMBER_TEXT,
  PLAN,
  REFUSES_ARRAY,
  REFUSES_OBJECT,
  VALUE_TEXT,
  WINDOW,
} from './layout.ts'

/** Where all of a container is wanted and its keys are not known, `JSON.parse` is the faster way to build it. */
export const isOpaque = ({ whole, takesAnything, keys, others, items }: Shape): boolean =>
  whole && !!(takesAnything || (!keys.size && (others || items?.takesAnything)))

const isEntered = (shape: Shape): boolean => !isOpaque(shape) && shape.text !== 'value'
export const entersObject = (shape: Shape): boolean =>
  isEntered(shape) && (shape.keys.size > 0 || !!shape.others)
export const entersArray = (shape: Shape): boolean => isEntered(shape) && !!shape.items

const childrenOf = ({ keys, others, items }: Shape): Shape[] =>
  [...keys.values(), others ?? [], items ?? []].flat()

const needsCareInside = (root: Shape): boolean => {
  const shapes = new Set(childrenOf(root))
  for (const shape of shapes) for (const child of childrenOf(shape)) shapes.add(child)
  return [...shapes].some((shape) => shape.exact || shape.text)
}

/** As in kernel/plan.ts. */
const hash = (key: Uint8Array): number => {
  const tail = key.subarray(-4).reduceRight((word, byte) => (word << 8) | byte, 0)
  return Math.imul(tail + key.length, 0x9e37_79b1) >>> 20
}

/**
 * Lays shapes out as the kernel reads them at the address `PLAN`. First comes a container of `root`.
 * Gives `undefined` where the kernel cannot serve: a huge plan or key, a key that UTF-8 cannot hold apart, or exact parts
 * inside a value that is handed over as its text.
 */
export const writePlan = (root: Shape): Uint8Array | undefined => {
  const words: number[] = []
  const addresses = new Map<Shape, number>()
  const reserve = (count: number): number => words.push(...Array<number>(count).fill(0)) - count
  const bucketsFor = (shape: Shape): number =>
    Math.min(2 ** Math.ceil(Math.log2(shape.keys.size * 8 + 1)), 4096)
  const addressOf = (shape: Shape): number => {
    if (!addresses.has(shape)) addresses.set(shape, PLAN + 4 * reserve(4 + bucketsFor(shape)))
    return addresses.get(shape) as number
  }

  addressOf({ keys: new Map(), others: root, items: root, exact: false, whole: false })
  for (const [shape, address] of addresses) {
    // A shape that is only worked out on demand cannot be laid out ahead.
    if ('expand' in shape && !shape.whole) return undefined
    if (shape.text === 'value' && needsCareInside(shape)) return undefined
    const at = (address - PLAN) / 4
    words[at] =
      (entersObject(shape) ? ENTERS_OBJECT : 0) |
      (entersArray(shape) ? ENTERS_ARRAY : 0) |
      (shape.exact ? EXACT : 0) |
      (shape.text ? (shape.text === 'value' ? VALUE_TEXT : NUMBER_TEXT) : 0)
    words[at] |= (shape.refuses?.object ? REFUSES_OBJECT : 0) | (shape.refuses?.array ? REFUSES_ARRAY : 0)
    if (isOpaque(shape)) continue
    words[at + 1] = shape.others ? addressOf(shape.others) : 0
    words[at + 2] = shape.items ? addressOf(shape.items) : 0
    words[at + 3] = bucketsFor(shape) - 1
    for (const [index, [key, child]] of [...shape.keys].entries()) {
      const bytes = utf8Of(key)
      if (bytes.length >= KEY_SIZE || /[\p{Cs}\ufffd]/u.test(key)) return undefined
      const bucket = at + 4 + (hash(bytes) & words[at + 3])
      const entry = [words[bucket], bytes.length, addressOf(child), FIRST_SLOT + index]
      const padded = new Uint8Array((bytes.length + 3) & ~3)
      padded.set(bytes)
      words[bucket] = PLAN + 4 * words.length
      words.push(...entry, ...new Int32Array(padded.buffer))
    }
  }
  // The kernel looks a few bytes back from its window, and must find zeros there.
  return PLAN + 4 * words.length < WINDOW - 16 ? new Uint8Array(new Int32Array(words).buffer) : undefined
}

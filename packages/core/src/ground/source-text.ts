// How a value's own text travels from a format to a codec that needs it, and back.
// An object or an array is known by its identity. A number or a string travels in a box, which is opened before any
// codec sees it. Most need none, as their text is what printing them gives.

import type { Description } from './description.ts'
import type { Run } from './run.ts'
import { sharedAs } from './shared.ts'

const VALUE = Symbol.for('unmarshal.boxedValue')

/** A value that was read, with its text; or on the way out, only a text to write. It has no string keys, so that no struct can read it as an object. */
export class Box {
  /** @internal */
  readonly [VALUE]: unknown
  readonly #text: string

  constructor(value: unknown, text: string) {
    this[VALUE] = value
    this.#text = text
  }

  get [Symbol.toStringTag](): string {
    return 'SourceText'
  }

  toString(): string {
    return this.#text
  }
}

export const isBox = (value: unknown): value is Box =>
  typeof value === 'object' && value !== null && VALUE in value

export const valueIn = (box: Box): unknown => box[VALUE]

const texts = sharedAs<{ readonly byContainer: WeakMap<object, string>; opened?: Box | undefined }>(
  'sourceTexts',
  {
    byContainer: new WeakMap(),
  },
)

/** A number with more digits than this may have been rounded, so only its text can vouch for it. */
const SURE_DIGITS = 15

/**
 * For a format's reader: what to put in the wire value at a place whose shape asks for `text`.
 *
 * @example
 * withSourceText(2.1, '2.1') // => 2.1
 */
export const withSourceText = (value: unknown, text: string): unknown => {
  if (typeof value === 'object' && value) {
    texts.byContainer.set(value, text)
    return value
  }
  const isPrinted =
    typeof value === 'string'
      ? text === JSON.stringify(value)
      : text === String(value) && text.length <= SURE_DIGITS
  return isPrinted ? value : new Box(value, text)
}

/** Decodes the value in a box, while `sourceTextOf` knows its text. */
export const decodeBoxed = (description: Description, box: Box, run: Run): unknown => {
  const outer = texts.opened
  texts.opened = box
  try {
    return run.decode(description, box[VALUE])
  } finally {
    texts.opened = outer
  }
}

/**
 * For `decode`: the text that a format read this input from. It is `undefined` where there was none, and for a short
 * number or a string that is written as it would be printed.
 */
export const sourceTextOf = (input: unknown): string | undefined => {
  if (typeof input === 'object' && input) return verbatimTextOf(input) ?? texts.byContainer.get(input)
  return texts.opened && Object.is(texts.opened[VALUE], input) ? String(texts.opened) : undefined
}

/**
 * For `encode`, under a format that hands over text: a wire value that is written as exactly this text.
 *
 * @example
 * verbatimTextOf(verbatim('2.10')) // => '2.10'
 */
export const verbatim = (text: string): unknown => new Box(undefined, text)

/** For a format's writer: the text of a wire value that `verbatim` made, and else `undefined`. */
export const verbatimTextOf = (wire: unknown): string | undefined => (isBox(wire) ? String(wire) : undefined)

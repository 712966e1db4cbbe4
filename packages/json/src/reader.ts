import { type Description, decodeBytes, shapeOf, type TextFault } from '@unmarshal/core'
import { pickDocument } from './kernel/document.ts'
import { type Picker, pickerOf } from './kernel/picker.ts'
import type { Limits, ReadOptions } from './options.ts'
import { nestsDeeperThan } from './syntax/depth.ts'
import { Fault } from './syntax/faults.ts'
import { parseCarefully } from './syntax/parse.ts'

/** A document without a byte-order mark: a string, or bytes in UTF-8. */
export type Text = string | Uint8Array

// Below this size, calling the kernel costs more than it saves.
const MIN_PICKED = 512

// `JSON.parse` does not mind depth, and would build all of a long, deep text before it could be refused.
const LONG = 4e6
const PREVIEW = 4096

export const toFault = ({ code, message, before }: TextFault): Fault =>
  new Fault(code, message, before.length)

/** Turns JSON text into the wire value that one description reads, by the fastest way that gives the same result. */
export interface Reader {
  readonly hasExact: boolean
  picker(): Picker
  /** Gives the wire value, or a `Fault` whose offset counts UTF-16 units. */
  read(source: Text, options: ReadOptions, limits: Limits): unknown
}

const newReader = (description: Description): Reader => {
  const { root, all } = shapeOf(description)
  const hasExact = all.some((shape) => shape.exact)
  let made: Picker | undefined
  const picker = (): Picker => {
    made ??= pickerOf(root)
    return made
  }

  const parse = (text: string, options: ReadOptions, limits: Limits): unknown => {
    const needsCare =
      options.duplicateKeys === 'reject' ||
      (hasExact && (limits.maxDigits < 16 || /\d{16}/.test(text))) ||
      (text.length > LONG &&
        (parseCarefully(text.slice(0, PREVIEW), root, options, limits) as Fault)?.code === 'too_deep')
    try {
      const value = needsCare ? undefined : JSON.parse(text)
      const mayBeDeep = text.length > 2 * limits.maxDepth && typeof value === 'object' && value
      if (!needsCare && !(mayBeDeep && nestsDeeperThan(value, limits.maxDepth))) return value
    } catch {
      // The careful parser says why, or finds that the text is only relaxed, or too deep for the stack.
    }
    return parseCarefully(text, root, options, limits)
  }

  return {
    hasExact,
    picker,
    read(source, options, limits) {
      const isWorthPicking = source.length >= MIN_PICKED && !root.whole && options.duplicateKeys !== 'reject'
      const picked = isWorthPicking ? pickDocument(picker(), source, limits) : undefined
      if (picked !== undefined) return picked
      const text = typeof source === 'string' ? source : decodeBytes(source)
      return typeof text === 'string' ? parse(text, options, limits) : toFault(text)
    },
  }
}

const readers = new WeakMap<Description, Reader>()

/** The one reader of a description, so that `json(codec)` is cheap to call again and again. */
export const readerOf = (description: Description): Reader => {
  const reader = readers.get(description) ?? newReader(description)
  readers.set(description, reader)
  return reader
}

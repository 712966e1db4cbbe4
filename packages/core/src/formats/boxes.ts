// A format puts a number or a string in a box with its text wherever some codec wants that text. Other codecs may read
// the same place, so every box is opened on the way into a field or an item.

import { type Definition, type Description, decodedSide, type Reads } from '../ground/description.ts'
import { replacingLeaves } from '../ground/leaves.ts'
import { decodeBoxed, isBox, valueIn } from '../ground/source-text.ts'
import type { SourceTextKind } from '../ground/source-text-kind.ts'
import { type Dictionary, isDictionary, objectFrom } from '../ground/values.ts'
import { wrapper } from '../ground/wrapper.ts'
import { isFormat, mapParts, partsOf, rewrite } from '../walks/parts.ts'

const unboxed = (value: unknown): unknown =>
  replacingLeaves(value, (leaf) => (isBox(leaf) ? valueIn(leaf) : leaf))

/** A node that only changes how its input reaches `inner`. */
const around = (
  inner: Description,
  rewrap: (other: Description) => Description,
  hooks: Pick<Definition, 'decode' | 'compileDecode'>,
): Description =>
  wrapper(inner, {
    kind: 'extension',
    pure: !!inner.pure,
    choices: inner.choices,
    encode: inner.encode,
    decoded: () => decodedSide(inner),
    rewrap,
    ...hooks,
  })

const opening = (inner: Description): Description =>
  around(inner, opening, {
    decode: (input, run) =>
      isBox(input) ? decodeBoxed(inner, input, run) : run.decoderOf(inner)(input, run),
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(`if (${emit.constant(isBox)}(${input})) ${output} = ${emit.interpret(input)}; else {`)
      emit.line(`${output} = ${emit.decode(inner, input)} }`)
      return output
    },
  })

/** For a node that looks into its input by itself, such as `unknown` or a codec of io-ts. */
const openingAll = (inner: Description): Description =>
  around(inner, openingAll, { decode: (input, run) => run.decoderOf(inner)(unboxed(input), run) })

/** The unknown keys that a struct keeps go through none of its parts. */
const openingKept = (inner: Description): Description => {
  const { except } = inner.reads?.() ?? {}
  const open = (input: Dictionary): Dictionary =>
    objectFrom(Object.entries(input).map(([key, item]) => [key, except?.has(key) ? item : unboxed(item)]))
  return around(inner, openingKept, {
    decode: (input, run) => run.decoderOf(inner)(isDictionary(input) ? open(input) : input, run),
  })
}

const readsInside = (node: Description): boolean => {
  const { at = [], items, entries } = node.reads?.() ?? {}
  return !!items || !!entries || at.some(([path]) => path.length > 0)
}

/** The same description, in which no node ever gets a box. */
const withBoxesOpened = (root: Description): Description =>
  opening(
    rewrite(root, (node, inside) => {
      // The text of an inner format has boxes of its own.
      if (isFormat(node) || node.reads?.().text) return node
      if (!partsOf(node).length)
        return node.admits('object') === false && node.admits('array') === false ? node : openingAll(node)
      // A wrapper or a choice hands on its own input, which is out of its box already.
      if (node.inner || !readsInside(node)) return inside()
      const container = mapParts(inside(), opening)
      return node.unknownKeys === 'keep' ? openingKept(container) : container
    }),
  )

/**
 * For `reads`: the input's own text is wanted, for `sourceTextOf`. Only a node that `inFormat` gave may ask for it.
 *
 * @example
 * readsText('number').text?.kind // => 'number'
 */
export const readsText = (kind: SourceTextKind): Reads => ({ text: { kind, withBoxesOpened } })

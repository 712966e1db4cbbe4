// A format reads a large integer as a bigint wherever some codec wants one. But one place of its shape can serve
// several: all items of a tuple, or one key in all members of a union. The others must still get their number.

import { type Description, decodedSide, describe, FAILED } from '../ground/description.ts'
import { replacingLeaves } from '../ground/leaves.ts'
import { isKind } from '../ground/node-kind.ts'
import { onceEach } from '../ground/once.ts'
import { Box, isBox, valueIn } from '../ground/source-text.ts'
import { isFormat, mapParts } from '../walks/parts.ts'
import { takesRoundedNumbers } from '../walks/readers.ts'

const roundedLeaf = (leaf: unknown): unknown => {
  if (isBox(leaf) && typeof valueIn(leaf) === 'bigint') return new Box(Number(valueIn(leaf)), String(leaf))
  return typeof leaf === 'bigint' ? Number(leaf) : leaf
}

const rounded = (value: unknown): unknown => replacingLeaves(value, roundedLeaf)

const withDecode = (node: Description, decode: Description['decode']): Description =>
  describe({
    ...node,
    admits: (kind) => (kind === 'bigint' ? undefined : node.admits(kind)),
    decode,
    compileDecode: undefined,
    decoded: () => decodedSide(node),
  })

/** The same description, in which only what would pass over a failure rounds. Elsewhere a bigint may be refused. */
const withoutRounding: (node: Description) => Description = onceEach((node) => {
  if (isKind(node, 'fallback', 'validItems')) return withRounding(node)
  return isFormat(node) ? node : mapParts(node, withoutRounding)
})

/** Rounds only if the input does not decode with all its digits. */
const exactFirst = (node: Description): Description =>
  withDecode(node, (input, run) => {
    const attempt = run.attempt(withoutRounding(node), input)
    const isFinal = attempt.value !== FAILED || Object.is(rounded(input), input)
    return isFinal ? run.adopt(attempt) : run.decode(roundingInside(node), input)
  })

const roundingInside: (node: Description) => Description = onceEach((node) => {
  if (takesRoundedNumbers(node)) return withDecode(node, (input, run) => run.decode(node, rounded(input)))
  // The text of an inner format has numbers of its own.
  if (isFormat(node)) return node
  // What one member of an intersection only passes on, another may want with all its digits.
  return mapParts(node, isKind(node, 'intersection') ? exactFirst : withRounding)
})

/** The same description, in which all that takes numbers rounds the bigints that it is given. */
export const withRounding: (node: Description) => Description = onceEach((node) =>
  // A member that keeps the digits is the better one, wherever it stands.
  isKind(node, 'union') ? exactFirst(node) : roundingInside(node),
)

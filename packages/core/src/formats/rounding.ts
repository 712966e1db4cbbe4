// A format reads a large integer as a bigint wherever some codec wants one. But one place of its shape can serve
// several: all items of a tuple, or one key in all members of a union. The others must still get their number.

import { type Description, decodedSide, describe, FAILED } from '../ground/description.ts'
import { isInstance } from '../ground/equality.ts'
import { isKind } from '../ground/node-kind.ts'
import { isDictionary } from '../ground/values.ts'
import { isFormat, rewrite } from '../walks/parts.ts'
import { takesRoundedNumbers } from '../walks/readers.ts'

const isContainer = (value: unknown): value is object =>
  Array.isArray(value) || (isDictionary(value) && !isInstance(value))

const holdsBigint = (value: unknown): boolean =>
  typeof value === 'bigint' || (isContainer(value) && Object.values(value).some(holdsBigint))

const rounded = (value: unknown): unknown => {
  if (typeof value === 'bigint') return Number(value)
  if (!isContainer(value)) return value
  return Array.isArray(value)
    ? value.map(rounded)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rounded(item)]))
}

const withDecode = (node: Description, decode: Description['decode']): Description =>
  describe({
    ...node,
    admits: (kind) => (kind === 'bigint' ? undefined : node.admits(kind)),
    decode,
    compileDecode: undefined,
    decoded: () => decodedSide(node),
  })

/** The same description, in which all that takes numbers rounds the bigints that it is given. */
export const withRounding = (root: Description): Description =>
  rewrite(root, (node, inside) => {
    if (takesRoundedNumbers(node)) return withDecode(node, (input, run) => run.decode(node, rounded(input)))
    // The text of an inner format has numbers of its own.
    if (isFormat(node)) return node
    const rounding = inside()
    if (!isKind(node, 'union')) return rounding
    // A member that keeps the digits is the better one, wherever it stands.
    return withDecode(node, (input, run) => {
      const attempt = run.attempt(node, input)
      return attempt.value === FAILED && holdsBigint(input) ? run.decode(rounding, input) : run.adopt(attempt)
    })
  })

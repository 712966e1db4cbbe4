// A form and the environment hold only strings. These read one as whatever its codec wants.
import { bigintFromString, type Codec, configure, isRight, numberFromString } from '@unmarshal/core'
import {
  type Attempt,
  type Description,
  decodedSide,
  describe,
  FAILED,
  type Kind,
  type Run,
} from '@unmarshal/core/extend'
import { withSourceText } from '@unmarshal/core/format'
import { isIndexed } from './tree.ts'

const valueBy = <A>(codec: Codec<A, string>, text: string): A[] => {
  const result = codec.decode(text)
  return isRight(result) ? [result.right] : []
}

/** What a string may stand for, by the kind of value, in the order in which they are tried. */
const READINGS: readonly [Kind, (text: string) => unknown[]][] = [
  ['string', (text) => [text]],
  // This refuses an integer that it would round.
  ['number', (text) => valueBy(numberFromString, text)],
  ['bigint', (text) => valueBy(bigintFromString, text)],
  [
    'boolean',
    (text) => (/^(true|1|on|yes)$/i.test(text) ? [true] : /^(false|0|off|no)$/i.test(text) ? [false] : []),
  ],
]

/** A node as it is where numbers travel as text, so that a decimal keeps its digits. */
export const asText = (node: Description): Description =>
  node.inFormat?.({ name: 'a form', sourceText: 'number' }) ?? node

/** The inputs to try for a text. If it stands for nothing that the codec may take, the codec says so of the text itself. */
export const readingsOf = (text: string, node: Description): unknown[] => {
  if (node.reads?.().text && /^-?\d/.test(text) && !Number.isNaN(Number(text)))
    return [withSourceText(Number(text), text)]
  const readings = READINGS.flatMap(([kind, read]) => (node.admits(kind) === false ? [] : read(text)))
  return readings.length ? readings : [text]
}

/** An integer past `maxDigits` is never converted, so its codec could only say that it is a string. */
const reportTooManyDigits = (input: unknown, node: Description, run: Run): unknown => {
  if (typeof input !== 'string' || !node.reads?.().exact) return undefined
  const digits = /^-?(\d+)$/.exec(input)?.[1].length
  const max = digits && configure().maxDigits
  return digits && max && digits > max
    ? run.report('too_many_digits', `expected at most ${max} digits (maxDigits), got ${digits}`, input, {
        params: { max },
      })
    : undefined
}

/** The same codec for a single value, which also takes that value's text. */
export const fromText = (node: Description): Description => {
  const { choices } = node
  return describe({
    ...node,
    admits: (kind) => (kind === 'string' ? node.admits(kind) || undefined : node.admits(kind)),
    choices: choices && {
      ...choices,
      matches: (input) =>
        (typeof input === 'string' ? readingsOf(input, node) : [input]).some(
          (reading) => choices.inputs.includes(reading) || choices.matches?.(reading),
        ),
    },
    decode(input, run) {
      if (typeof input !== 'string' && !isIndexed(input)) return run.decode(node, input)
      // An io-ts codec does not say whether it wants numeric keys as an array or as an object.
      const readings = typeof input === 'string' ? readingsOf(input, node) : [input, { ...input }]
      let first: Attempt | undefined
      for (const reading of readings) {
        const attempt = run.attempt(node, reading)
        if (attempt.value !== FAILED) return run.adopt(attempt)
        first ??= attempt
      }
      return reportTooManyDigits(input, node, run) ?? run.adopt(first as Attempt)
    },
    compileDecode: undefined,
    decoded: () => decodedSide(node),
  })
}

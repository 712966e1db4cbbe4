// The steps from a format's input to a decoded value, which a whole text and each item of a stream go through.

import { type Description, FAILED } from '../ground/description.ts'
import type { Run } from '../ground/run.ts'
import { checkLimit, settings } from '../ground/settings.ts'
import { show } from '../words/show.ts'
import { Fault, tooLarge } from './fault.ts'
import type { Format, Parsed, ReadJob, TextOptions } from './format.ts'
import { adoptLocated, type Origin, originOf, reportFault } from './origin.ts'
import type { Plan } from './plan.ts'
import {
  bytesOf,
  decoderFor,
  detectEncoding,
  exceeds,
  isBinary,
  readText,
  type TextFault,
} from './read-text.ts'

/** `depthLeft` is the limit on depth where the options set none. */
export const jobOf = <Options extends TextOptions>(
  { shape, hasExact, hasText }: Plan,
  options: Options,
  depthLeft: number,
): ReadJob<Options> => {
  const { maxDepth = depthLeft, maxDigits = settings.maxDigits } = options
  return { options, shape, hasExact, hasText, maxDepth, maxDigits, jit: settings.jit }
}

export const checkOptions = <Options extends TextOptions>(
  { limits = [], choices = {} }: Pick<Format<Options>, 'limits' | 'choices'>,
  options: Options,
): void => {
  for (const name of ['maxDepth', 'maxDigits', 'maxBytes', ...limits] as const)
    checkLimit(name, options[name])
  if (options.encoding !== undefined) decoderFor(options.encoding)
  for (const [name, values] of Object.entries(choices) as [keyof Options & string, unknown[]][])
    if (options[name] !== undefined && !values.includes(options[name]))
      throw new TypeError(`${name} must be ${values.map(show).join(' or ')}`)
}

const MAX_BYTES = 512 * 2 ** 20

/** For a format that takes bytes, UTF-8 stays as it is. */
const withoutMark = (input: Uint8Array): string | Uint8Array | TextFault => {
  // Two ASCII characters leave no doubt.
  if (input[0] > 0x20 && input[0] < 0x80 && input[1] > 0) return input
  const found = detectEncoding(input)
  if ('code' in found || found.encoding !== 'utf-8') return readText(input)
  return found.mark ? input.subarray(found.mark) : input
}

/** The text of an input, or `FAILED` once the reason why there is none is reported. */
export const textOf = (
  format: Pick<Format, 'name' | 'takesBytes' | 'largeTextHint' | 'maxBytes' | 'normalize'>,
  input: unknown,
  { maxBytes = format.maxBytes ?? MAX_BYTES, encoding }: TextOptions,
  run: Run,
): string | Uint8Array | typeof FAILED => {
  const { name, takesBytes, largeTextHint } = format
  const given = typeof input === 'string' ? input : bytesOf(input)
  if (given === undefined)
    return isBinary(input)
      ? run.report(
          'invalid_type',
          `expected ${name} text, got a detached buffer; its bytes were transferred`,
          input,
        )
      : run.mismatch(`${name} text, as a string or bytes`, input)
  if (exceeds(given, maxBytes)) {
    const message = tooLarge('the document', maxBytes) + (largeTextHint ? `; ${largeTextHint}` : '')
    return run.report('too_large', message, input, { line: 1, column: 1, params: { max: maxBytes } })
  }
  const text =
    takesBytes && typeof given !== 'string' && !encoding ? withoutMark(given) : readText(given, encoding)
  if (typeof text === 'string') return format.normalize?.(text) ?? text
  if (ArrayBuffer.isView(text)) return text
  return reportFault(run, new Fault(text.code, text.message, text.before.length), originOf(text.before))
}

/**
 * Decodes what a format read, or reports its fault. `maxDepth` is how long the path may grow.
 * `origin` is called only when there are issues, as finding positions takes time.
 */
export const decodeParsed = (
  run: Run,
  description: Description,
  parsed: Parsed<never> | Fault,
  maxDepth: number,
  origin: (() => Origin) | undefined,
): unknown => {
  if (parsed instanceof Fault) return reportFault(run, parsed, origin?.())
  const outerDepth = run.maxDepth
  run.maxDepth = maxDepth
  const attempt = run.attempt(description, parsed.value)
  run.maxDepth = outerDepth
  if (attempt.value !== FAILED && !attempt.asides.length) return attempt.value
  return origin && parsed.locate ? adoptLocated(run, attempt, parsed, origin()) : run.adopt(attempt)
}

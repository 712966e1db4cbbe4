import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec/codec.ts'
import { encodeWith, WHOLE_USE } from '../engine/compiler.ts'
import { type Description, decodedSide, describe, FAILED } from '../ground/description.ts'
import { refuseWithFixedMessage } from '../ground/refusal.ts'
import { settings } from '../ground/settings.ts'
import { nestsDeeperThan } from './depth.ts'
import { checkOptions, decodeParsed, jobOf, textOf } from './document.ts'
import { Fault, tooDeep } from './fault.ts'
import type { Format, Parsed, ReadJob, TextOptions } from './format.ts'
import { originOf } from './origin.ts'
import { type Plan, planOf } from './plan.ts'

/** Another format's name must not pass for a built-in kind, as that of one called "Record" would. */
const kindOfFormat = (name: string): string =>
  /^(JSON|YAML)$/.test(name) ? name.toLowerCase() : `format ${name}`

/** The most that is written: past it a value is taken for cyclic, and a writer that recurses could exhaust the stack. */
const MAX_WRITTEN_DEPTH = 1000

/** What `defineFormat` gives: a function from the codec of a value to the codec of its text. */
export type FormatCodec<Options> = <A>(codec: CodecLike<A>, options?: Options) => Codec<A, string>

const describeFormat = <Options extends TextOptions, Text>(
  format: Format<Options, Text>,
  inner: Description,
  options: Options,
): Description => {
  const { name, mediaType, checksDepth } = format
  // Not before the first use: a lazy codec may not be defined yet.
  let plan: Plan | undefined

  const mayBeAbsent = (): boolean => !!format.mayBeEmpty && inner.admits('undefined') === true

  const read = (text: Text, job: ReadJob<Options>): Parsed<Text> | Fault => {
    const parsed = format.read(text, job)
    if (parsed instanceof Fault && parsed.code === 'empty' && mayBeAbsent()) return { value: undefined }
    const isTooDeep =
      !checksDepth && !(parsed instanceof Fault) && nestsDeeperThan(parsed.value, job.maxDepth)
    return isTooDeep ? new Fault('too_deep', tooDeep(job.maxDepth), 0, [], { max: job.maxDepth }) : parsed
  }

  return describe({
    kind: kindOfFormat(name),
    name: `${name[0]}${name.slice(1).toLowerCase()}<${inner.name}>`,
    expected: `${name} text`,
    pure: !!inner.pure,
    admits: (kind) => kind === 'string' || kind === 'object',
    decode(input, run) {
      const text = textOf(format, input, options, run)
      if (text === FAILED) return FAILED
      plan ??= planOf(inner, format, options)
      const depth = run.path.length
      const job = jobOf(plan, options, run.maxDepth - depth)
      return decodeParsed(run, plan.description, read(text as Text, job), depth + job.maxDepth, () =>
        originOf(text),
      )
    },
    encode(value) {
      plan ??= planOf(inner, format, options)
      const wire = encodeWith(plan.writer(), value, WHOLE_USE)
      if (wire === undefined && mayBeAbsent()) return ''
      if (!checksDepth && nestsDeeperThan(wire, MAX_WRITTEN_DEPTH))
        refuseWithFixedMessage(`nested more than ${MAX_WRITTEN_DEPTH} levels deep, or cyclic`)
      return format.write(wire, { options, hasExact: plan.hasExact, hasText: plan.hasVariants })
    },
    prepare(compile) {
      plan ??= planOf(inner, format, options)
      compile(plan.description)
      compile(plan.writer())
      format.prepare?.(jobOf(plan, options, settings.maxDepth))
    },
    mapParts: (change) => describeFormat(format, change(inner), options),
    decoded: () => decodedSide(inner),
    reads: () => ({}),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => ({
      type: 'string',
      contentMediaType: mediaType,
      contentSchema: writer.of(inner),
    }),
  })
}

/**
 * Makes a text format from its reader and its writer. It adds the options and their checks, bytes in UTF-8 and UTF-16,
 * the limits, and lines and columns for issues.
 *
 * @example
 * const words = defineFormat({
 *   name: 'Words',
 *   mediaType: 'text/plain',
 *   read: (text) => ({ value: text.split(' ') }),
 *   write: (wire) => (wire as string[]).join(' '),
 * })
 * c.decodeOrThrow(words(c.array(c.numberFromString)), '1 2') // => [1, 2]
 */
export const defineFormat =
  <Options extends TextOptions = TextOptions, Text extends string | Uint8Array = string>(
    format: Format<Options, Text>,
  ): FormatCodec<Options> =>
  (codec, options = {} as Options) => {
    checkOptions(format, options)
    return toCodec(describeFormat(format, descriptionOf(codec), options))
  }

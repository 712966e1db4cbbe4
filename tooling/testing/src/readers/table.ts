// Every function that reads outside input, described in one way so that the tests of law 8 can run them all.
// `complete.test.ts` fails for a reader that has no row here.
import * as c from '@unmarshal/core'
import { env, form } from '@unmarshal/form'
import {
  decodeEntries,
  decodeEvents,
  decodeLines,
  decodePartial,
  decodeStream,
  decodeValues,
  json,
  type TextSource,
} from '@unmarshal/json'
import { unwrap } from '@unmarshal/path'
import { decodeDocuments, yaml } from '@unmarshal/yaml'
import type { Validation } from 'io-ts'
import {
  aliasLimits,
  bytesLimit,
  depthLimit,
  digitsLimit,
  fieldsLimit,
  indexLimit,
  type Limit,
} from './limits.ts'
import { formOf, jsonOf, variablesOf, yamlOf } from './writers.ts'

type Results = Validation<unknown>[]

/** One way to read a record from outside. */
export interface Reader {
  /** The name of the export, and after a comma the mode, if it has several. */
  readonly name: string
  /** A stream source such as a `Response`, a whole text, or an object of variables. */
  readonly takes: 'source' | 'text' | 'variables'
  /** Whether input without any record is valid, as an empty log file is. */
  readonly mayBeEmpty?: true
  /** Returns the input that holds this wire value as its only record. */
  write(wire: unknown): string | Record<string, string>
  /** Returns every result. The value of a Right is the record, without any key or frame around it. */
  read(codec: c.CodecLike, input: never, options?: object): Results | Promise<Results>
  readonly limits: readonly Limit[]
}

const all = async <A>(results: AsyncIterable<Validation<A>>): Promise<Validation<A>[]> => {
  const list = []
  for await (const result of results) list.push(result)
  return list
}

const mapRights = <A>(results: Validation<A>[], change: (value: A) => unknown): Results =>
  results.map((result) => (c.isRight(result) ? c.right(change(result.right)) : result))

const MIB = 2 ** 20

/** `levels` is how deep the record lies in its document, and `framing` how many bytes around it do not count. */
const streamLimits = (levels: number, framing: string): Limit[] => [
  depthLimit(512, levels),
  digitsLimit,
  bytesLimit(64 * MIB, framing.length),
]

// Besides the record, an envelope counts the key that it reads and the braces around it.
const ENVELOPE_FRAMING = '{"items":[],"meta":}'.length - '{meta}'.length

// A YAML text is held as a string, so one of the default size does not fit into the capped heap.
const YAML_LIMITS = [depthLimit(512), digitsLimit, bytesLimit(MIB, 0, { maxBytes: MIB }), ...aliasLimits]

export const READERS: readonly Reader[] = [
  {
    name: 'json',
    takes: 'text',
    write: jsonOf,
    read: (codec, input, options) => [json(codec, options).decode(input)],
    limits: [depthLimit(512), digitsLimit, bytesLimit(512 * MIB)],
  },
  {
    name: 'yaml',
    takes: 'text',
    write: yamlOf,
    read: (codec, input, options) => [yaml(codec, options).decode(input)],
    limits: YAML_LIMITS,
  },
  {
    name: 'decodeDocuments',
    takes: 'text',
    mayBeEmpty: true,
    write: yamlOf,
    read: (codec, input, options) => [...decodeDocuments(codec, input, options)],
    limits: YAML_LIMITS,
  },
  {
    name: 'form',
    takes: 'text',
    write: formOf,
    // A form is a string, and Latin-1 keeps every byte.
    read: (codec, input: unknown, options) => [
      form(codec, options).decode(Buffer.isBuffer(input) ? input.toString('latin1') : input),
    ],
    limits: [depthLimit(32), digitsLimit, bytesLimit(MIB), indexLimit, fieldsLimit],
  },
  {
    name: 'env',
    takes: 'variables',
    write: variablesOf,
    read: (codec, input) => [env(codec, { prefix: 'APP' }).decode(input)],
    limits: [depthLimit(32), digitsLimit, indexLimit],
  },
  {
    name: 'decodeStream',
    takes: 'source',
    write: (wire) => `[${jsonOf(wire)}]`,
    read: (codec, source, options) => all(decodeStream(codec, source, options)),
    limits: streamLimits(1, '[]'),
  },
  {
    name: 'decodeStream, envelope',
    takes: 'source',
    write: (wire) => `{"items":[],"meta":${jsonOf(wire)}}`,
    async read(codec, source: TextSource, options) {
      const envelope = unwrap('meta', codec)
      const stream = decodeStream(c.unknown, source, { ...options, at: ['items'], envelope })
      return [...(await all(stream)), await stream.envelope()]
    },
    limits: [depthLimit(512, 1), digitsLimit, bytesLimit(MIB, ENVELOPE_FRAMING, { maxBytes: MIB })],
  },
  {
    name: 'decodeEntries',
    takes: 'source',
    write: (wire) => `{"k":${jsonOf(wire)}}`,
    read: async (codec, source, options) =>
      mapRights(await all(decodeEntries(codec, source, options)), ([, value]) => value),
    limits: streamLimits(1, '{"k"}'),
  },
  {
    name: 'decodeLines',
    takes: 'source',
    mayBeEmpty: true,
    write: (wire) => `${jsonOf(wire)}\n`,
    read: (codec, source, options) => all(decodeLines(codec, source, options)),
    limits: streamLimits(0, '\n'),
  },
  {
    name: 'decodeValues',
    takes: 'source',
    mayBeEmpty: true,
    write: (wire) => `${jsonOf(wire)} `,
    read: (codec, source, options) => all(decodeValues(codec, source, options)),
    limits: streamLimits(0, ' '),
  },
  {
    name: 'decodeValues, RFC 7464',
    takes: 'source',
    mayBeEmpty: true,
    write: (wire) => `\x1e${jsonOf(wire)}\n`,
    read: (codec, source, options) => all(decodeValues(codec, source, options)),
    limits: streamLimits(0, '\x1e'),
  },
  {
    name: 'decodeEvents',
    takes: 'source',
    mayBeEmpty: true,
    write: (wire) => `data: ${jsonOf(wire)}\n\n`,
    read: (codec, source, options) => all(decodeEvents(codec, source, options)),
    limits: streamLimits(0, 'data: \n\n'),
  },
  {
    name: 'decodeEvents, frames',
    takes: 'source',
    mayBeEmpty: true,
    write: (wire) => `data: ${jsonOf(wire)}\n\n`,
    read: (codec, source, options) =>
      all(decodeEvents(unwrap('data', json(codec)), source, { ...options, frames: true })),
    limits: [depthLimit(511), digitsLimit, bytesLimit(64 * MIB, 'data: \n\n'.length)],
  },
  {
    name: 'decodePartial',
    takes: 'source',
    write: jsonOf,
    async read(codec, source, options) {
      const results = await all(decodePartial(codec, source, options))
      const finals = results.filter((result) => c.isLeft(result) || result.right.complete)
      return mapRights(finals, ({ value }) => value)
    },
    limits: streamLimits(0, ''),
  },
]

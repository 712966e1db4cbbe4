import {
  bytesOf,
  type Codec,
  type CodecLike,
  decodedSide,
  defineCodec,
  descriptionOf,
  detectEncoding,
  exceeds,
  readText,
  type TextFault,
} from '@unmarshal/core'
import { decodeLocated, type Origin, reportFault } from './located.ts'
import { checkOptions, type JsonOptions, MAX_DOCUMENT_BYTES } from './options.ts'
import { type Reader, readerOf, type Text, toFault } from './reader.ts'
import { stringify } from './stringify.ts'
import { Fault, tooLarge } from './syntax/faults.ts'

/** UTF-8 stays bytes, for the kernel. */
const withoutMark = (input: Text): Text | TextFault => {
  if (typeof input === 'string') return readText(input)
  // Two ASCII characters leave no doubt.
  if (input[0] > 0x20 && input[0] < 0x80 && input[1] > 0) return input
  const found = detectEncoding(input)
  if ('code' in found || found.encoding !== 'utf-8') return readText(input)
  return found.mark ? input.subarray(found.mark) : input
}

const originOf = (source: Text): Origin => ({ source })

/**
 * A codec for JSON text. `decode` takes a string, a `Uint8Array` or an `ArrayBuffer`, checks all of it,
 * and builds only what `codec` reads. `encode` gives a string.
 *
 * @example
 * c.decodeOrThrow(json(c.struct({ id: c.bigint })), '{"id": 9007199254740993}') // => { id: 9007199254740993n }
 */
export const json = <A>(codec: CodecLike<A>, options: JsonOptions = {}): Codec<A, string> => {
  checkOptions(options)
  const inner = descriptionOf(codec)
  const { encode } = codec as Codec<A, unknown>
  const { maxBytes = MAX_DOCUMENT_BYTES } = options
  // Not before the first use: a lazy codec may not be defined yet.
  let reader: Reader | undefined

  return defineCodec<A, string>({
    kind: 'json',
    name: `Json<${inner.name}>`,
    expected: 'JSON text',
    pure: !!inner.pure,
    admits: (kind) => kind === 'string' || kind === 'object',
    decode(input, run) {
      const given = typeof input === 'string' ? input : bytesOf(input)
      if (given === undefined) return run.mismatch('JSON text, as a string or bytes', input)
      if (exceeds(given, maxBytes)) {
        const message = `${tooLarge('the document', maxBytes)}; read it as a stream, with decodeStream or decodeLines`
        return run.report('too_large', message, input, { line: 1, column: 1 })
      }
      const source = withoutMark(given)
      if (typeof source !== 'string' && !ArrayBuffer.isView(source))
        return reportFault(run, toFault(source), { source: source.before })

      const { settings, path, maxDepth: outerDepth } = run
      const { maxDepth = outerDepth - path.length, maxDigits = settings.maxDigits } = options
      reader ??= readerOf(inner)
      const wire = reader.read(source, options, { maxDepth, maxDigits, jit: settings.jit })
      if (wire instanceof Fault) return reportFault(run, wire, { source })
      run.maxDepth = path.length + maxDepth
      const value = decodeLocated(run, inner, wire, source, originOf)
      run.maxDepth = outerDepth
      return value as A
    },
    encode(value) {
      reader ??= readerOf(inner)
      return stringify(encode.call(codec, value), options.indent, reader.hasExact)
    },
    decoded: () => decodedSide(inner),
    reads: () => ({}),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => ({
      type: 'string',
      contentMediaType: 'application/json',
      contentSchema: writer.of(inner),
    }),
  })
}

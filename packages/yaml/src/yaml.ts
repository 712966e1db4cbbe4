import {
  type Codec,
  type CodecLike,
  decodedSide,
  defineCodec,
  descriptionOf,
  FAILED,
  type Shape,
  shapeOf,
} from '@unmarshal/core'
import { decodeDocument } from './decode.ts'
import { documentsIn, textOf } from './documents.ts'
import { Fault } from './fault.ts'
import { checkOptions, type YamlOptions } from './options.ts'
import { write } from './write.ts'

const onlyDocument = (text: string) => {
  const [first, second] = documentsIn(text)
  if (!first)
    return new Fault(
      'empty',
      'expected YAML, got empty input; check the file or the response that it came from',
    )
  if (!second || first instanceof Fault) return first
  const offset = second instanceof Fault ? second.offset : second.range[0]
  return new Fault(
    'syntax',
    'expected one document, got several documents; read them with decodeDocuments',
    offset,
  )
}

/**
 * A codec for YAML 1.2 text. `decode` takes a string, a `Uint8Array` or an `ArrayBuffer`; `encode` gives a string.
 *
 * @example
 * c.decodeOrThrow(yaml(c.struct({ port: c.int })), 'port: 8080') // => { port: 8080 }
 */
export const yaml = <A>(codec: CodecLike<A>, options: YamlOptions = {}): Codec<A, string> => {
  checkOptions(options)
  const inner = descriptionOf(codec)
  // Not before the first use: a lazy codec may not be defined yet.
  let shape: Shape | undefined
  return defineCodec<A, string>({
    kind: 'yaml',
    name: `Yaml<${inner.name}>`,
    expected: 'YAML text',
    pure: !!inner.pure,
    admits: (kind) => kind === 'string' || kind === 'object',
    decode(input, run) {
      const text = textOf(input, options, run)
      if (text === FAILED) return FAILED
      shape ??= shapeOf(inner).root
      return decodeDocument(onlyDocument(text), { inner, shape, options, text }, run) as A
    },
    encode: (value) => write(inner.encode(value), options.indent),
    decoded: () => decodedSide(inner),
    reads: () => ({}),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => ({
      type: 'string',
      contentMediaType: 'application/yaml',
      contentSchema: writer.of(inner),
    }),
  })
}

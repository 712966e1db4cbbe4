import { type CodecLike, defineCodec, descriptionOf, type Run, shapeOf } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import { decodeDocument } from './decode.ts'
import { documentsIn, textOf } from './documents.ts'
import { checkOptions, type YamlOptions } from './options.ts'

const perform = <A>(work: (run: Run) => unknown): Validation<A> =>
  defineCodec<A>({ name: 'document', decode: (_, run) => work(run) as A, encode: (value) => value }).decode(
    undefined,
  )

/**
 * Reads the documents of one text, one by one. A bad one gives a Left, and the rest go on. Lines count from the top of the text.
 *
 * @example
 * [...decodeDocuments(c.int, '1\n---\ntwo')].map(c.isRight) // => [true, false]
 */
export function* decodeDocuments<A>(
  codec: CodecLike<A>,
  input: string | Uint8Array | ArrayBuffer,
  options: YamlOptions = {},
): Generator<Validation<A>, void> {
  checkOptions(options)
  const text = perform<string>((run) => textOf(input, options, run))
  if (text._tag === 'Left') return yield text
  const inner = descriptionOf(codec)
  const reading = { inner, shape: shapeOf(inner).root, options, text: text.right }
  for (const document of documentsIn(text.right))
    yield perform((run) => decodeDocument(document, reading, run))
}

import type { CodecLike } from '@unmarshal/core'
import { itemDecoder, originOf } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { AliasBudget } from './alias-budget.ts'
import { piecesOf } from './documents.ts'
import type { YamlOptions } from './options.ts'
import { parseDocument } from './parse-document.ts'
import { checkTags, YAML_FORMAT } from './yaml-format.ts'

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
  checkTags(options)
  const documents = itemDecoder(YAML_FORMAT, codec, options)
  const text = documents.text(input)
  if (text._tag === 'Left') return yield text
  const origin = originOf(text.right)
  const budget = new AliasBudget(options)
  for (const piece of piecesOf(text.right)) {
    const parsed = parseDocument(piece, documents.job, budget)
    if (parsed) yield documents.decode(parsed, () => origin)
  }
}

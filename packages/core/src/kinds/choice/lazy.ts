import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { encodeOnce } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe } from '../../ground/description.ts'
import { refuseWithFixedMessage } from '../../ground/refusal.ts'
import { settings } from '../../ground/settings.ts'

export const describeLazy = (define: () => Description): Description => {
  let resolved: Description | undefined
  let depth = 0
  const target = (): Description => {
    resolved ??= define()
    return resolved
  }
  return describe({
    kind: 'lazy',
    name: 'lazy',
    expected: 'a nested value',
    admits: (kind) => target().admits(kind),
    decode: (input, run) => run.decoderOf(target())(input, run),
    encode(value) {
      if (depth > settings.maxDepth)
        refuseWithFixedMessage(`nested more than ${settings.maxDepth} levels deep, or cyclic`)
      depth++
      try {
        return encodeOnce(target(), value)
      } finally {
        depth--
      }
    },
    mapParts: (change) => describeLazy(() => change(target())),
    decoded: () => describeLazy(() => decodedSide(target())),
    reads: () => ({ at: [[[], target()]] }),
    jsonSchema: (writer) => writer.reference(target()),
  })
}

/**
 * A codec that is defined on first use, so that it can hold itself. TypeScript needs its type written out.
 *
 * @example
 * type Tree = { children: Tree[] }
 * const Tree: c.Codec<Tree> = c.lazy(() => c.struct({ children: c.array(Tree) }))
 * Tree.is({ children: [{ children: [] }] }) // => true
 */
export const lazy = <A, O = A, I = never>(define: () => CodecLike<A, O, I>): Codec<A, O, I> =>
  toCodec(describeLazy(() => descriptionOf(define())))

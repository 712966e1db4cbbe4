import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Description, decodedSide, describe } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import { refuseToEncode } from '../engine/refusal.ts'
import { decoderIn } from '../engine/run.ts'
import { settings } from '../settings.ts'

export const targetOf = (lazy: Description): Description => lazy.reads?.().at?.[0][1] as Description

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
    decode: (input, run) => decoderIn(run, target())(input, run),
    encode(value) {
      if (depth > settings.maxDepth)
        refuseToEncode(`nested more than ${settings.maxDepth} levels deep, or cyclic`)
      depth++
      try {
        return encodeWith(target(), value)
      } finally {
        depth--
      }
    },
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
export const lazy = <A, O = A>(define: () => CodecLike<A, O>): Codec<A, O> =>
  toCodec(describeLazy(() => descriptionOf(define())))

import { HOT, warm } from '../engine/compiler.ts'
import { type Cache, type Description, decodedSide } from '../ground/description.ts'
import { someNode } from '../walks/search.ts'
import { type CodecLike, descriptionOf } from './codec.ts'

// A lazy codec can make new codecs without end. Past this many nodes, the rest are left to their first use.
const MAX_NODES = 5000

const compileAll = (root: Description): void => {
  let count = 0
  someNode(root, (node) => {
    for (const direction of ['decode', 'encode'] as const)
      if (!(node.cache as Cache)[direction]) warm(node, direction, HOT)
    node.prepare?.(compileAll)
    return ++count > MAX_NODES
  })
}

/**
 * Compiles a codec now, and under `json` the kernel too, and gives that codec. Cloudflare Workers allow compiling only at
 * module scope, so call it there. Every `lazy` codec in it must be defined by then. Where nothing may be compiled, it does nothing.
 *
 * @example
 * const User = c.prepare(c.struct({ id: c.int }))
 * User.is({ id: 1 }) // => true
 */
export const prepare = <C extends CodecLike>(codec: C): C => {
  const description = descriptionOf(codec)
  compileAll(description)
  compileAll(decodedSide(description))
  return codec
}

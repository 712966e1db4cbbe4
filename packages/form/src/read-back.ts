// Fields and variables cannot spell every wire value, so encoding checks that what it wrote will be read back.

import { type Codec, type Issue, issues, tryEncode } from '@unmarshal/core'
import {
  codecOf,
  type Definition,
  type Description,
  describe,
  formatPath,
  isDictionary,
  isFormat,
  once,
  rewrite,
} from '@unmarshal/core/extend'
import { hasSecrets, type Layout } from './layout.ts'
import type { Dialect } from './preparing.ts'
import { asText } from './scalars.ts'
import { isFile } from './tree.ts'
import { isSingle, refuse, type Spelling, textOf } from './wire-values.ts'

/** Whether a wire value holds `null`, an empty list or an empty object, for which there is no field or variable. */
const holdsUnspelt = (wire: unknown): boolean => {
  const parts = Array.isArray(wire) || isDictionary(wire) ? Object.values(wire) : undefined
  return wire === null || (!!parts && (!parts.length || parts.some(holdsUnspelt)))
}

/** Whether `tree`, which was nested from the written names, has each value of `wire` in its place, and nothing else. */
export const isSameTree = (wire: unknown, tree: unknown, layout: Layout, dialect: Dialect): boolean => {
  if (wire == null) return tree === undefined
  // A union may take a single value for a list of one item, or the reverse.
  if (isSingle(tree) && layout.hasItems && layout.acceptsScalar) return false
  if (isSingle(wire)) return isFile(wire) ? isFile(tree) : tree === textOf(wire)
  // A codec that does not say what it reads gets whatever the names nest into, so there is nothing to compare.
  if (layout.isOpaque && !isSingle(tree)) return true
  if (Array.isArray(wire)) {
    const items =
      !layout.hasItems || !isSingle(tree) ? tree : typeof tree === 'string' ? dialect.itemsOf(tree) : [tree]
    return (
      Array.isArray(items) &&
      items.length === wire.length &&
      wire.every((item, index) => isSameTree(item, items[index], layout.at(index), dialect))
    )
  }
  if (!isDictionary(tree)) return false
  const [written, read] = [wire as object, tree].map((object) => new Map(Object.entries(object)))
  return [...written.keys(), ...[...read.keys()].filter((key) => !written.has(key))].every((key) =>
    isSameTree(written.get(key), read.get(key), layout.at(key), dialect),
  )
}

/** How `form` or `env` writes a wire value. */
export interface Writer<Output> {
  write(wire: unknown, spelling: Spelling): Output
  /** A quick test that runs none of the user's callbacks. Where it fails, the output is decoded to find out. */
  isReadAsWritten(wire: unknown, output: Output): boolean
}

/**
 * Completes the node of `form` or `env` with its `encode`, which picks a spelling that is read back. Where there is
 * none, it throws if a part of the value would be missing from the output, as `[]` would. Output that is complete may
 * be meant for another reader, so that is returned, and only `tryEncode` reports it.
 */
export const withEncoder = <Output>(
  node: Omit<Definition, 'encode'>,
  inner: Description,
  writer: Writer<Output>,
): Description => {
  const asWritten = rewrite(inner, (part, inside) =>
    isFormat(part) ? part : part.inFormat ? asText(part) : inside(),
  )
  const { encode } = codecOf(asWritten)

  const uncheckedCodec = (spelling: Spelling): (() => Codec<unknown>) =>
    once(() => codecOf(describe({ ...node, encode: (value) => writer.write(encode(value), spelling) })))
  const [short, explicit] = [uncheckedCodec('short'), uncheckedCodec('explicit')]

  /** Returns the issue that says how a value changes on its way through the short spelling, if it does. */
  const changeIfShort = (value: unknown): Issue | undefined => {
    const result = tryEncode(short(), value)
    const [issue] = result._tag === 'Left' ? issues(result.left) : []
    return issue?.code === 'cannot_encode' ? issue : undefined
  }
  const readsBackIfExplicit = (value: unknown): boolean => tryEncode(explicit(), value)._tag === 'Right'

  return describe({
    ...node,
    encode(value) {
      const wire = encode(value)
      const output = writer.write(wire, 'short')
      const isIncomplete = holdsUnspelt(wire)
      const change = isIncomplete || !writer.isReadAsWritten(wire, output) ? changeIfShort(value) : undefined
      if (!change) return output
      if (readsBackIfExplicit(value)) return writer.write(wire, 'explicit')
      if (!isIncomplete) return output
      const subject = hasSecrets(inner) ? 'a value' : formatPath(change.path)
      return refuse(`null and empty lists are not written, so ${subject} would not come back`)
    },
  })
}

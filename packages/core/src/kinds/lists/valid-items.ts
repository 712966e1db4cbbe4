import type { Errors } from 'io-ts'
import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { toErrors } from '../../engine/errors.ts'
import { type Description, describe, FAILED } from '../../ground/description.ts'
import { describeArray } from './array.ts'

/** Options of `validItems`. */
export interface ValidItemsOptions {
  /** Gets the errors and the index of each dropped item, as the decode ends. */
  readonly onDrop?: (errors: Errors, index: number) => void
}

const describeValidItems = (item: Description, options: ValidItemsOptions): Description => {
  const { onDrop } = options
  const { compileDecode: _compileDecode, ...list } = describeArray(item)
  const type = toCodec<Codec<unknown>>(item)
  return describe({
    ...list,
    kind: 'validItems',
    pure: !!item.pure && !onDrop,
    decode(input, run) {
      if (!Array.isArray(input)) return run.mismatch('an array', input)
      const output = []
      for (let index = 0; index < input.length; index++) {
        const attempt = run.attempt(item, input[index], [index])
        if (attempt.value !== FAILED) output.push(run.adopt(attempt))
        else if (onDrop)
          run.defer({
            findings: attempt.findings,
            deliver: (findings) => onDrop(toErrors(findings, [{ key: '', type }]), index),
          })
      }
      return output
    },
    mapItems: (change) => describeValidItems(change(item), options),
    jsonSchema: () => ({ type: 'array' }),
  })
}

/**
 * An array that drops the items that fail, and hands their errors to `onDrop`.
 *
 * @example
 * c.decodeOrThrow(c.validItems(c.int), [1, 'two', 3]) // => [1, 3]
 */
export const validItems = <C extends CodecLike>(
  item: C,
  options: ValidItemsOptions = {},
): Codec<C['_A'][], C['_O'][], WiderIf<C, InputOf<C>[]>> =>
  toCodec(describeValidItems(descriptionOf(item), options))

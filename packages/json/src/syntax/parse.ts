import { setKey, show } from '@unmarshal/core/extend'
import { Fault, type ReadJob, type Shape, shapeAt } from '@unmarshal/core/format'
import { exactInteger } from '../exact.ts'
import type { ReadOptions } from '../options.ts'
import { walk } from './walk.ts'

/**
 * The parser for all that `JSON.parse` cannot do: relaxed text, repeated keys, exact integers, limits,
 * and saying what is wrong. Gives the wire value, less what the codec does not read, or a fault.
 */
export const parseCarefully = (
  text: string,
  { shape: root, options, maxDepth, maxDigits }: ReadJob<ReadOptions>,
): unknown => {
  /** The last value at each depth, and its shape: `undefined` where the codec reads nothing. */
  const values: unknown[] = []
  const shapes: (Shape | undefined)[] = []
  try {
    walk(text, { maxDepth, relaxed: options.relaxed }, (event, path, start, token) => {
      const depth = path.length
      const key = path[depth - 1]
      const parent = values[depth - 1] as object
      if (event === 'key') {
        if (options.duplicateKeys !== 'reject') return
        if (Object.hasOwn(parent, key))
          throw new Fault('duplicate_key', `duplicate key ${show(key)}`, start, path, { key })
        return setKey(parent, key, undefined)
      }
      const above = shapes[depth - 1]
      const shape = depth ? above && shapeAt(above, key) : root
      const digits = (shape?.exact && /^-?(\d+)$/.exec(token)?.[1].length) || 0
      if (digits > maxDigits)
        throw new Fault(
          'too_many_digits',
          `expected at most ${maxDigits} digits (maxDigits), got ${digits}`,
          start,
          path,
          { max: maxDigits },
        )
      shapes[depth] = shape
      values[depth] =
        event === 'array'
          ? []
          : event === 'object'
            ? {}
            : digits
              ? exactInteger(token)
              : shape && JSON.parse(token)
      if (depth && shape) setKey(parent, key, values[depth])
    })
    return values[0]
  } catch (error) {
    if (error instanceof Fault) return error
    throw error
  }
}

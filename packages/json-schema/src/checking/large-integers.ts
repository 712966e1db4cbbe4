// A text format rounds an integer beyond 2⁵³, unless a codec asks for its digits. Most schemas cannot tell.
import { unknown } from '@unmarshal/core'
import { type Description, describe, descriptionOf, once } from '@unmarshal/core/extend'
import type { Node } from '../reading/node.ts'

const holdsLarge = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint'
    ? Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER
    : typeof value === 'object' && !!value && Object.values(value).some(holdsLarge)

/** Whether rounding a large integer could change the verdict of a node's own keywords. */
const needsDigits = ({ keywords: own }: Node): boolean =>
  own.multipleOf !== undefined ||
  !!own.uniqueItems ||
  (own.format?.name === 'int64' && !!own.format.check) ||
  holdsLarge([own.const, own.enum, own.minimum, own.maximum, own.exclusiveMinimum, own.exclusiveMaximum])

/** `unknown`, as it is under `bigIntegers`. */
const exact: () => Description = once(() =>
  describe({
    ...descriptionOf(unknown),
    reads: () => ({ exact: 'digits', items: exact(), entries: exact() }),
  }),
)

/** What gives a schema of these nodes the value to check. */
export const sourceFor = (nodes: readonly Node[]): Description =>
  nodes.some(needsDigits) ? exact() : descriptionOf(unknown)

import { issues, tryEncode } from '@unmarshal/core'
import {
  codecOf,
  type Definition,
  type Description,
  describe,
  formatPath,
  isDictionary,
  isFormat,
  once,
  refuseToEncode,
  rewrite,
} from '@unmarshal/core/extend'
import { asText } from './scalars.ts'

/** Whether a wire value holds `null`, an empty list or an empty object, for which there is no field or variable. */
const holdsUnspelt = (wire: unknown): boolean => {
  const parts = Array.isArray(wire) || isDictionary(wire) ? Object.values(wire) : undefined
  return wire === null || (!!parts && (!parts.length || parts.some(holdsUnspelt)))
}

/**
 * The node of `form` or `env`, whose `encode` is `write`. It refuses a value that would come back as another,
 * as `[]` would under a default.
 */
export const withEncoder = (
  node: Omit<Definition, 'encode'>,
  inner: Description,
  write: (wire: unknown) => unknown,
): Description => {
  const writer = rewrite(inner, (part, inside) =>
    isFormat(part) ? part : part.inFormat ? asText(part) : inside(),
  )
  const { encode } = codecOf(writer)
  const trusting = once(() => codecOf(describe({ ...node, encode: (value) => write(encode(value)) })))
  return describe({
    ...node,
    encode(value) {
      const wire = encode(value)
      const written = write(wire)
      const result = holdsUnspelt(wire) ? tryEncode(trusting(), value) : undefined
      const [issue] = result?._tag === 'Left' ? issues(result.left) : []
      return issue?.code === 'cannot_encode'
        ? refuseToEncode(
            `null and empty lists are not written, so ${formatPath(issue.path)} would not come back`,
          )
        : written
    },
  })
}

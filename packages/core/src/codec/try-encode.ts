import type * as t from 'io-ts'
import { encodeWith, WHOLE_USE } from '../engine/compiler.ts'
import { execute } from '../engine/execute.ts'
import { attemptOnly } from '../engine/rehearsal.ts'
import { type Description, decodedSide, FAILED } from '../ground/description.ts'
import { difference } from '../ground/equality.ts'
import { isRefusal } from '../ground/refusal.ts'
import type { Run } from '../ground/run.ts'
import { formatPath, show } from '../words/show.ts'
import { type CodecLike, descriptionOf } from './codec.ts'

/** Gives the wire value if it decodes to `expected`, and else reports how it does not. */
const readBack = (description: Description, wire: unknown, expected: unknown, run: Run): unknown => {
  const { value, findings } = attemptOnly(description, wire, run)
  if (value === FAILED) {
    const reason = findings.slice(0, 1).map(({ path, message }) => ` (${formatPath(path)}: ${message})`)
    return run.report('cannot_encode', `cannot encode: what is written would not decode${reason}`, expected)
  }
  const changed = difference(expected, value)
  if (!changed) return wire
  const [before, after] = [show(changed.left), show(changed.right)]
  const message = `cannot encode: ${before} would come back ${before === after ? 'changed' : `as ${after}`}`
  return run.report('cannot_encode', message, changed.left, { path: changed.path })
}

/**
 * Checks a value, encodes it, and makes sure that the result decodes to that value again, as its normalisers leave it.
 * The paths of its issues lead into the value, as there is no wire data yet.
 *
 * @example
 * c.isLeft(c.tryEncode(c.int, 1.5)) // => true
 */
export const tryEncode = <C extends CodecLike>(codec: C, value: C['_A']): t.Validation<C['_O']> => {
  const description = descriptionOf(codec)
  return execute(description, value, codec as unknown as t.Type<unknown>, (_, run) => {
    let normalised: unknown
    let wire: unknown
    try {
      normalised = run.decode(decodedSide(description), value)
      if (normalised === FAILED) return FAILED
      wire = encodeWith(description, value, WHOLE_USE)
    } catch (error) {
      if (!isRefusal(error)) throw error
      return run.report('cannot_encode', error.message, value)
    }
    return readBack(description, wire, normalised, run)
  })
}

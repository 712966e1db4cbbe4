import type { CodecLike } from '@unmarshal/core'
import { decodedSide, descriptionOf, type JsonSchema, show } from '@unmarshal/core/extend'
import { TARGETS, type Target, toTarget } from './targets.ts'
import { writeSchema } from './writer.ts'

/** Options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** Default `'draft-2020-12'`. */
  readonly target?: Target
  /** Whether the schema is that of the wire data, the default, or of the decoded value. */
  readonly side?: 'wire' | 'decoded'
  /** Leaves out what cannot be expressed, in place of throwing. The schema then takes more than the codec does. */
  readonly allowInexpressible?: boolean
  /** Ends each array that is read by index at its last index, as Ajv's `strictTuples` demands. The codec takes longer ones. */
  readonly closedTuples?: boolean
}

/** A default may be a bigint. One that JSON's numbers would round is left out. */
const asJson = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? (Number.isSafeInteger(Number(value)) ? Number(value) : undefined) : value

/**
 * The JSON Schema of a codec. What cannot be expressed throws an error that names the place.
 *
 * @example
 * toJsonSchema(c.array(c.string), { target: 'openapi-3.0' }) // => { type: 'array', items: { type: 'string' } }
 */
export const toJsonSchema = (codec: CodecLike, options: JsonSchemaOptions = {}): JsonSchema => {
  const { target = 'draft-2020-12', side = 'wire', allowInexpressible = false } = options
  if (!Object.hasOwn(TARGETS, target))
    throw new TypeError(`expected the target ${Object.keys(TARGETS).join(', ')}, got ${show(target)}`)
  if (side !== 'wire' && side !== 'decoded')
    throw new TypeError(`expected the side "wire" or "decoded", got ${show(side)}`)
  const description = descriptionOf(codec)
  const schema = writeSchema(
    side === 'wire' ? description : decodedSide(description),
    target,
    side === 'wire',
    allowInexpressible,
  )
  return JSON.parse(
    JSON.stringify({ $schema: TARGETS[target].uri, ...toTarget(schema, target, options) }, asJson),
  )
}

import { emitFunction } from '../engine/compiler.ts'
import { type CodecLike, descriptionOf } from './codec.ts'

/**
 * The source that the compiler writes for a codec. It is for reading: its form is not stable.
 *
 * @example
 * generatedCode(c.struct({ id: c.int }), 'encode')
 */
export const generatedCode = (codec: CodecLike, direction: 'decode' | 'encode' = 'decode'): string =>
  emitFunction(descriptionOf(codec), direction)[0]

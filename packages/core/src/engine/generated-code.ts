import { type CodecLike, descriptionOf } from '../codec.ts'
import { emitFunction } from './compiler.ts'

/**
 * The source that the compiler writes for a codec. It is for reading: its form is not stable.
 *
 * @example
 * c.generatedCode(c.struct({ id: c.int }), 'encode')
 */
export const generatedCode = (codec: CodecLike, direction: 'decode' | 'encode' = 'decode'): string =>
  emitFunction(descriptionOf(codec), direction)[0]

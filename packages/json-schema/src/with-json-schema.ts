import { annotate, type CodecLike, type Kept } from '@unmarshal/core'
import type { JsonSchema } from '@unmarshal/core/extend'
import type { Target } from './targets.ts'
import { type JsonSchemaOptions, toJsonSchema } from './to-json-schema.ts'

/** What a consumer of Standard JSON Schema passes. `libraryOptions` may hold `allowInexpressible`. */
export interface ConverterOptions {
  readonly target: string
  readonly libraryOptions?: Record<string, unknown> | undefined
}

/** What `withJsonSchema` adds to a codec: `input` is the wire side, and `output` the decoded one. */
export interface HasJsonSchema {
  readonly '~standard': {
    readonly jsonSchema: Readonly<Record<'input' | 'output', (options: ConverterOptions) => JsonSchema>>
  }
}

/**
 * The same codec, with Standard JSON Schema in its `~standard`. Apply it last: other steps make a codec without it.
 *
 * @example
 * withJsonSchema(c.string)['~standard'].jsonSchema.input({ target: 'openapi-3.0' }) // => { type: 'string' }
 */
export const withJsonSchema = <C extends CodecLike>(
  codec: C,
  options: Pick<JsonSchemaOptions, 'allowInexpressible'> = {},
): Kept<C> & HasJsonSchema => {
  const convert =
    (side: 'wire' | 'decoded') =>
    ({ target, libraryOptions }: ConverterOptions): JsonSchema =>
      toJsonSchema(codec, { ...options, ...libraryOptions, target: target as Target, side })
  const copy = annotate({})<CodecLike>(codec)
  const value = { ...copy['~standard'], jsonSchema: { input: convert('wire'), output: convert('decoded') } }
  return Object.defineProperty(copy, '~standard', { value }) as never
}

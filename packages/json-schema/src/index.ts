export { type FromJsonSchemaOptions, fromJsonSchema } from './from-json-schema.ts'
export type { Target } from './targets.ts'
export { type JsonSchemaOptions, toJsonSchema } from './to-json-schema.ts'
export { type ConverterOptions, type HasJsonSchema, withJsonSchema } from './with-json-schema.ts'

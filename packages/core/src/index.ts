export { nullable, optional, withDefault } from './choice/absence.ts'
export { intersection, type Joined } from './choice/intersection.ts'
export { lazy } from './choice/lazy.ts'
export { taggedUnion } from './choice/tagged-union.ts'
export { union } from './choice/union.ts'
export {
  type Codec,
  type CodecLike,
  defineCodec,
  descriptionOf,
  type OutputOf,
  type TypeOf,
} from './codec.ts'
export {
  type Choices,
  type Definition,
  type Description,
  decodedSide,
  FAILED,
  type JsonSchema,
  type Kind,
  type Path,
  type Reads,
  type SchemaWriter,
} from './description.ts'
export { generate } from './engine/compiler.ts'
export type { Emitter } from './engine/emitter.ts'
export { generatedCode } from './engine/generated-code.ts'
export { refuseToEncode } from './engine/refusal.ts'
export type { Attempt, Run } from './engine/run.ts'
export { issues } from './errors/context.ts'
export { type FormatOptions, formatErrors } from './errors/format.ts'
export type { Excerpt, Finding, Issue } from './errors/issue.ts'
export { oneOf, reportChoice } from './errors/one-of.ts'
export { formatPath, printable, show } from './errors/show.ts'
export { isLeft, isRight, pipe } from './fp.ts'
export { array } from './lists/array.ts'
export { tuple } from './lists/tuple.ts'
export { type ValidItemsOptions, validItems } from './lists/valid-items.ts'
export type { Field, Fields, Placement, Props, Source, UnknownKeys } from './objects/field.ts'
export { type RecordOf, record } from './objects/record.ts'
export { type Extended, extend, type Optionals, omit, partial, pick, reshape } from './objects/reshape.ts'
export { struct } from './objects/struct.ts'
export type { Struct, StructLike } from './objects/struct-types.ts'
export { DecodeError, decodeOrThrow, tryEncode } from './results.ts'
export { bigint } from './scalars/bigint.ts'
export { boolean } from './scalars/boolean.ts'
export { dateTime, unixMillis, unixSeconds } from './scalars/dates.ts'
export { bigintFromString, booleanFromString, numberFromString } from './scalars/from-string.ts'
export { type Literal, literal } from './scalars/literal.ts'
export { nullCodec as null } from './scalars/null.ts'
export { int, number } from './scalars/number.ts'
export { string } from './scalars/string.ts'
export { unknown } from './scalars/unknown.ts'
export { checkLimit, configure, type Settings } from './settings.ts'
export type { StandardProps } from './standard-schema.ts'
export { type Annotations, annotate } from './steps/annotate.ts'
export { fallback } from './steps/fallback.ts'
export { filter } from './steps/filter.ts'
export { addRule, type Kept, type Rule, type Step } from './steps/rules.ts'
export { type Conversion, compose, type Mapping, map, tryMap } from './steps/transform.ts'
export { type NamingStyle, type Restyled, restyle } from './text/naming.ts'
export { type Position, positionsAt } from './text/positions.ts'
export {
  bytesOf,
  decodeBytes,
  detectEncoding,
  type Encoding,
  exceeds,
  readText,
  type TextFault,
} from './text/read-text.ts'
export { type Shape, shapeAt, shapeOf } from './text/shape.ts'
export { setKey } from './values.ts'

export type {
  Codec,
  CodecLike,
  InputOf,
  OutputOf,
  Takes,
  TypeOf,
  WiderIf,
  WiderInput,
} from './codec/codec.ts'
export { codecFor } from './codec/codec-for.ts'
export { configure } from './codec/configure.ts'
export { type AsyncOptions, decodeAsync } from './codec/decode-async.ts'
export { DecodeError, decodeOrThrow } from './codec/decode-or-throw.ts'
export { fieldErrors } from './codec/field-errors.ts'
export { type FormatOptions, formatErrors } from './codec/format-errors.ts'
export { isLeft, isRight, left, pipe, right } from './codec/fp.ts'
export { prepare } from './codec/prepare.ts'
export type { StandardProps } from './codec/standard-schema.ts'
export { tryEncode } from './codec/try-encode.ts'
export { issues } from './engine/errors.ts'
// These have their home in another entry point, and stay here for the programs that import them from here.
export {
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Attempt,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  addRule,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Choices,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Definition,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Description,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  decodedSide,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  defineCodec,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  descriptionOf,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Emitter,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  FAILED,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Fields,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Finding,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  formatPath,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  generate,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  generatedCode,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type JsonSchema,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Kind,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  oneOf,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Placement,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  printable,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Reads,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Restyled,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Rule,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Run,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  refuseToEncode,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  reportChoice,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  reshape,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  restyle,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type SchemaWriter,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  type Source,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  setKey,
  /** @deprecated Import it from `@unmarshal/core/extend`. */
  show,
} from './extend.ts'
// These come from their own files, so that only those who import `/format` load the rest of it.
export {
  /** @deprecated Import it from `@unmarshal/core/format`. */
  type Position,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  positionsAt,
} from './formats/positions.ts'
export {
  /** @deprecated Import it from `@unmarshal/core/format`. */
  bytesOf,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  decodeBytes,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  detectEncoding,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  type Encoding,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  exceeds,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  readText,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  type TextFault,
} from './formats/read-text.ts'
export type { UnknownKeys } from './ground/field.ts'
export type {
  /** @deprecated Import it from `@unmarshal/core/format`. */
  Excerpt,
  Issue,
  WordableIssue,
} from './ground/issue.ts'
export type { Path } from './ground/path.ts'
export type { Settings } from './ground/settings.ts'
export {
  /** @deprecated Import it from `@unmarshal/core/format`. */
  checkLimit,
} from './ground/settings.ts'
export { nullable, nullish, optional } from './kinds/choice/absence.ts'
export { absentIf } from './kinds/choice/absent-if.ts'
export { intersection, type Joined } from './kinds/choice/intersection.ts'
export { lazy } from './kinds/choice/lazy.ts'
export { orEmpty } from './kinds/choice/or-empty.ts'
export { taggedUnion } from './kinds/choice/tagged-union.ts'
export { union } from './kinds/choice/union.ts'
export { withDefault } from './kinds/choice/with-default.ts'
export { array } from './kinds/lists/array.ts'
export { oneOrMany } from './kinds/lists/one-or-many.ts'
export { tuple } from './kinds/lists/tuple.ts'
export { type ValidItemsOptions, validItems } from './kinds/lists/valid-items.ts'
export { type Extended, extend } from './kinds/objects/extend.ts'
export type { Field, Props } from './kinds/objects/field.ts'
export { type Optionals, partial } from './kinds/objects/partial.ts'
export { type RecordOf, record } from './kinds/objects/record.ts'
export { type Requireds, required } from './kinds/objects/required.ts'
export { omit, pick } from './kinds/objects/reshape.ts'
export { strict } from './kinds/objects/strict.ts'
export { struct } from './kinds/objects/struct.ts'
export type { Struct, StructLike } from './kinds/objects/struct-types.ts'
export { bigint } from './kinds/scalars/bigint.ts'
export { boolean } from './kinds/scalars/boolean.ts'
export { date, dateTime, unixMillis, unixSeconds } from './kinds/scalars/dates.ts'
export { bigintFromString, booleanFromString, numberFromString } from './kinds/scalars/from-string.ts'
export { instanceOf } from './kinds/scalars/instance-of.ts'
export { type Literal, literal } from './kinds/scalars/literal.ts'
export { never } from './kinds/scalars/never.ts'
export { nullCodec as null } from './kinds/scalars/null.ts'
export { int, number } from './kinds/scalars/number.ts'
export { string } from './kinds/scalars/string.ts'
export { unknown } from './kinds/scalars/unknown.ts'
export { type Annotations, annotate } from './kinds/steps/annotate.ts'
export { fallback } from './kinds/steps/fallback.ts'
export { filter } from './kinds/steps/filter.ts'
export { transform, tryTransform } from './kinds/steps/one-way.ts'
export { type Frozen, readonly } from './kinds/steps/readonly.ts'
export type { Kept, Step } from './kinds/steps/rules.ts'
export { type SensitiveOptions, sensitive } from './kinds/steps/sensitive.ts'
export { type Conversion, compose, type Mapping, map, tryMap } from './kinds/steps/transform.ts'
export { withMessage } from './kinds/steps/with-message.ts'
export {
  /** @deprecated Import it from `@unmarshal/core/format`. */
  type Shape,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  shapeAt,
  /** @deprecated Import it from `@unmarshal/core/format`. */
  shapeOf,
} from './walks/shape.ts'
export type { NamingStyle } from './words/naming.ts'

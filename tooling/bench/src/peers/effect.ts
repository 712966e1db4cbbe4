import 'effect/schema/SchemaJITCompiler/enable'
import { Schema } from 'effect'
import { type Builder, mapFields, type Peer } from './peer.ts'

type Any = Schema.Codec<unknown>

const builder: Builder<Any> = {
  string: Schema.String,
  nonEmpty: Schema.NonEmptyString,
  number: Schema.Number,
  positive: Schema.Number.check(Schema.isGreaterThanOrEqualTo(1)),
  boolean: Schema.Boolean,
  unknown: Schema.Unknown,
  oneOf: (...values) => Schema.Literals(values),
  nullable: (schema) => Schema.NullOr(schema),
  array: (item) => Schema.Array(item),
  record: (value) => Schema.Record(Schema.String, value),
  object: (fields) => Schema.Struct(mapFields(fields, (schema) => Schema.optionalKey(schema))),
  tagged: (_, members) => Schema.Union(members),
  recursive(define) {
    const self: Any = define(Schema.suspend(() => self))
    return self
  },
}

export const effect: Peer = (spec) => Schema.decodeUnknownSync(spec(builder))

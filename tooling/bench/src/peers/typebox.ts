import Type, { type TSchema } from 'typebox'
import { Compile } from 'typebox/compile'
import { type Builder, mapFields, type Peer, refuse } from './peer.ts'

const builder: Builder<TSchema> = {
  string: Type.String(),
  nonEmpty: Type.String({ minLength: 1 }),
  number: Type.Number(),
  positive: Type.Number({ minimum: 1 }),
  boolean: Type.Boolean(),
  unknown: Type.Unknown(),
  oneOf: (...values) => Type.Enum(values),
  nullable: (schema) => Type.Union([schema, Type.Null()]),
  array: (item) => Type.Array(item),
  record: (value) => Type.Record(Type.String(), value),
  object: (fields) => Type.Object(mapFields(fields, (schema) => Type.Optional(schema))),
  tagged: (_, members) => Type.Union(members),
  recursive: (define) => Type.Cyclic({ Self: define(Type.Ref('Self')) }, 'Self'),
}

export const typebox: Peer = (spec) => {
  const validator = Compile(spec(builder))
  return (input) => (validator.Check(input) ? input : refuse())
}

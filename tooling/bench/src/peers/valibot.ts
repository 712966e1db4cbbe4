import * as v from 'valibot'
import { type Builder, mapFields, type Peer } from './peer.ts'

const builder: Builder<v.GenericSchema> = {
  string: v.string(),
  nonEmpty: v.pipe(v.string(), v.nonEmpty()),
  number: v.number(),
  positive: v.pipe(v.number(), v.minValue(1)),
  boolean: v.boolean(),
  unknown: v.unknown(),
  oneOf: (...values) => v.picklist(values),
  nullable: (schema) => v.nullable(schema),
  array: (item) => v.array(item),
  record: (value) => v.record(v.string(), value),
  object: (fields) => v.object(mapFields(fields, (schema) => v.optional(schema))),
  tagged: (tag, members) => v.variant(tag, members as never),
  recursive(define) {
    const self: v.GenericSchema = define(v.lazy(() => self))
    return self
  },
}

export const valibot: Peer = (spec) => v.parser(spec(builder))

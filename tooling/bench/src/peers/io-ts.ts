import * as t from 'io-ts'
import { type Builder, mapFields, type Peer, refuse } from './peer.ts'

const union = (members: t.Mixed[]): t.Mixed =>
  members.length > 1 ? t.union(members as [t.Mixed, t.Mixed]) : members[0]

const builder: Builder<t.Mixed> = {
  string: t.string,
  nonEmpty: t.refinement(t.string, (text) => text.length > 0),
  number: t.number,
  positive: t.refinement(t.number, (value) => value >= 1),
  boolean: t.boolean,
  unknown: t.unknown,
  oneOf: (...values) =>
    values.length > 1
      ? t.keyof(Object.fromEntries(values.map((value) => [value, null])))
      : t.literal(values[0]),
  nullable: (schema) => union([schema, t.null]),
  array: (item) => t.array(item),
  record: (value) => t.record(t.string, value),
  object: (fields) => t.type(mapFields(fields, (schema) => union([schema, t.undefined]))),
  tagged: (_, members) => union(members),
  recursive: (define) => t.recursion('Self', define),
}

export const ioTs: Peer = (spec) => {
  const { decode } = spec(builder)
  return (input) => {
    const result = decode(input)
    return result._tag === 'Right' ? result.right : refuse()
  }
}

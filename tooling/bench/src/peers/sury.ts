import * as S from 'sury'
import { type Builder, mapFields, type Peer, refuse } from './peer.ts'

type Schema = S.Schema<unknown, unknown>

const erase = (schema: unknown): Schema => schema as Schema

const builder: Builder<Schema> = {
  string: erase(S.string),
  nonEmpty: erase(S.minLength(S.string, 1)),
  number: erase(S.number),
  positive: erase(S.gte(S.number, 1)),
  boolean: erase(S.boolean),
  unknown: S.unknown,
  oneOf: (...values) => erase(S.union(values)),
  nullable: (schema) => erase(S.union([schema, null])),
  array: (item) => erase(S.array(item)),
  record: (value) => erase(S.record(value)),
  object: (fields) => erase(S.schema(mapFields(fields, (schema) => erase(S.optional(schema))))),
  tagged: (_, members) => erase(S.union(members)),
  recursive: (define) => S.recursive('Self', define),
}

export const sury: Peer = (spec) => {
  const parse = S.parseAsResult(spec(builder))
  return (input) => parse(input).value ?? refuse()
}

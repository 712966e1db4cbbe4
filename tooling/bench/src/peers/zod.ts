import * as z from 'zod'
import { type Builder, mapFields, type Peer, refuse } from './peer.ts'

export const zodBuilder: Builder<z.ZodType> = {
  string: z.string(),
  nonEmpty: z.string().min(1),
  number: z.number(),
  positive: z.number().min(1),
  boolean: z.boolean(),
  unknown: z.unknown(),
  oneOf: (...values) => z.enum(values),
  nullable: z.nullable,
  array: (item) => z.array(item),
  record: (value) => z.record(z.string(), value),
  object: (fields) => z.object(mapFields(fields, z.optional)),
  tagged: (tag, members) => z.discriminatedUnion(tag, members as [z.ZodObject]),
  recursive(define) {
    const self: z.ZodType = define(z.lazy(() => self))
    return self
  },
}

export const zod: Peer = (spec) => {
  // Not strict: where Zod cannot compile a schema, it keeps its ordinary parser.
  const schema = z.compile(spec(zodBuilder))
  return (input) => schema.safeParse(input).data ?? refuse()
}

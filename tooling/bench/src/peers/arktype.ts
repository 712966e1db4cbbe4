import { scope } from 'arktype'
import { type Builder, type Peer, refuse } from './peer.ts'

export const arktype: Peer = (spec) => {
  const aliases: Record<string, unknown> = {}
  const builder: Builder<unknown> = {
    string: 'string',
    nonEmpty: 'string > 0',
    number: 'number',
    positive: 'number >= 1',
    boolean: 'boolean',
    unknown: 'unknown',
    oneOf: (...values) => ['===', ...values],
    nullable: (schema) => [schema, '|', 'null'],
    array: (item) => [item, '[]'],
    record: (value) => ({ '[string]': value }),
    object: (fields) => fields,
    tagged: (_, members) => members.reduce((all, member) => [all, '|', member]),
    recursive(define) {
      aliases.self = define('self')
      return 'self'
    },
  }
  aliases.root = spec(builder)
  const { root } = scope(aliases as never).export() as unknown as {
    root: { allows(input: unknown): boolean }
  }
  return (input) => (root.allows(input) ? input : refuse())
}

// A new text format. defineFormat adds the options, the limits, bytes in UTF-8 and UTF-16, and positions.
import * as c from '@unmarshal/core'
import { isDictionary, refuseToEncode } from '@unmarshal/core/extend'
import { defineFormat, Fault } from '@unmarshal/core/format'
import { parse, stringify, TomlDate, TomlError } from 'smol-toml'

/** Codecs read dates from text, as they do in JSON. `stringify` would leave out a `null` without a word. */
const plain = (value: unknown): unknown => {
  if (value === null) return refuseToEncode('TOML has no null')
  if (value instanceof TomlDate) return value.toISOString()
  if (Array.isArray(value)) return value.map(plain)
  return isDictionary(value)
    ? Object.fromEntries(Object.entries(value).map(([k, v]) => [k, plain(v)]))
    : value
}

export const toml = defineFormat({
  name: 'TOML',
  mediaType: 'application/toml',
  read(text) {
    try {
      return { value: plain(parse(text, { integersAsBigInt: 'asNeeded' })) }
    } catch (error) {
      if (!(error instanceof TomlError)) throw error
      return new Fault('syntax', error.message.split('\n')[0], { line: error.line, column: error.column })
    }
  },
  write: (wire) =>
    isDictionary(wire) ? stringify(plain(wire)) : refuseToEncode('a TOML document is a table'),
})

const Config = toml(c.struct({ id: c.bigint, server: c.struct({ port: c.int, since: c.dateTime }) }))
const text = 'id = 9007199254740993\n[server]\nport = 80\nsince = 2025-01-01T00:00:00Z'
console.log(Config.encode(c.decodeOrThrow(Config, Buffer.from(text))))
for (const result of [Config.decode(text.replace('80', '"80"')), Config.decode(text.replace('80', ''))])
  if (c.isLeft(result)) console.log(c.formatErrors(result.left))

import type { Codec } from '@unmarshal/core'
import {
  type Definition,
  type Description,
  defineCodec,
  describe,
  readsText,
  refuseToEncode,
  sourceTextOf,
  verbatim,
} from '@unmarshal/core/extend'
import { requireJson, stringify } from './stringify.ts'
import { walk } from './syntax/walk.ts'

const isJsonText = (value: unknown): boolean =>
  typeof value === 'string' &&
  value === value.trim() &&
  !walk(value, { maxDepth: Infinity, relaxed: true, nonFinite: true }, { value: () => false })

/** JSON text for a value that did not come with one; `undefined` if it has none. */
const printed = (input: unknown): string | undefined => {
  try {
    return stringify(input, { options: {}, hasExact: false, hasText: false })
  } catch (error) {
    if (Object(error).code === 'cannot_encode') return undefined
    throw error
  }
}

const text = (): Description =>
  describe({
    name: 'JSON text',
    pure: true,
    admits: (kind) => kind === 'string',
    decode: (value, run) => (isJsonText(value) ? value : run.mismatch('JSON text', value)),
    encode: (value) => value,
    jsonSchema: () => ({ type: 'string', contentMediaType: 'application/json' }),
  })

const ON_VALUES: Definition<string, unknown> = {
  name: 'rawJson',
  expected: 'a JSON value',
  pure: true,
  admits: (kind) => kind !== 'undefined' && kind !== 'function' && kind !== 'symbol',
  decode: (input, run) => sourceTextOf(input) ?? printed(input) ?? run.mismatch('a JSON value', input),
  encode: (value) => JSON.parse(requireJson(value, {})),
  decoded: text,
  jsonSchema: () => ({}),
}

const inFormat: Definition['inFormat'] = ({ name }) => {
  if (name === 'JSON')
    return describe({
      ...ON_VALUES,
      encode: verbatim as Description['encode'],
      reads: () => readsText('value'),
    })
  const reason = `rawJson keeps a value's JSON text, which ${name} does not have; use unknown`
  return describe({
    ...ON_VALUES,
    decode: (input, run) =>
      input === undefined
        ? run.mismatch('a JSON value', input)
        : run.report('invalid_format', reason, input, { params: { format: 'rawJson' } }),
    encode: () => refuseToEncode(reason),
  })
}

/**
 * A value's text, untouched both ways, like Go's `RawMessage`. On a value that is parsed already, it is that value as JSON.
 *
 * @example
 * c.decodeOrThrow(json(c.struct({ data: rawJson })), '{"data": [1.50, "\\u0041"]}') // => { data: '[1.50, "\\u0041"]' }
 */
export const rawJson: Codec<string, unknown> = /* @__PURE__ */ defineCodec({ ...ON_VALUES, inFormat })

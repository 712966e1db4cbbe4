// What a source declares about its content. Properties are read by name, never through `instanceof`, so that the
// responses of other realms and libraries work too.

import type { TextSource } from './source.ts'

/** Returns the status of a `Response` or of a Node response, if it is outside 200-299. */
export const failedStatusOf = (source: TextSource): number | undefined => {
  const { status, statusCode } = Object(source)
  // A request that a Node server receives has a `statusCode` of null.
  const code = typeof status === 'number' ? status : statusCode
  return typeof code === 'number' && (code < 200 || code > 299) ? code : undefined
}

/** A `Response` or a `Request` has a `Headers` object, a Node message has a plain one, and a `Blob` has a `type`. */
const contentTypeOf = (source: TextSource): string => {
  const { headers, type } = Object(source)
  if (!headers) return typeof type === 'string' ? type : ''
  if (typeof headers.get === 'function') return String(headers.get('content-type') ?? '')
  return String(Object.entries(headers).find(([name]) => /^content-type$/i.test(name))?.[1] ?? '')
}

// Matching each parameter whole keeps a "charset=" inside another one's quoted value from counting.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,]*))/g

/**
 * Returns the charset that a source declares, unless its bytes are better read without it.
 *
 * - An event stream is always UTF-8, whatever it declares (HTML Standard, section 9.2.1).
 * - UTF-8 and UTF-16 are recognised from the first bytes, which also show the byte order that "utf-16" leaves open.
 * - ASCII is a subset of UTF-8, but `TextDecoder` would read it as windows-1252.
 */
export const charsetOf = (source: TextSource): string | undefined => {
  const type = contentTypeOf(source)
  if (/^\s*text\/event-stream\b/i.test(type)) return undefined
  const [, , quoted, bare] = [...type.matchAll(PARAMETER)].find(([, name]) => /^charset$/i.test(name)) ?? []
  const charset = (quoted ?? bare ?? '').replace(/[\\']/g, '').trim()
  return /^(utf-?(8|16(le|be)?)|(us-)?ascii|)$/i.test(charset) ? undefined : charset
}

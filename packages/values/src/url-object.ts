import type { Codec } from '@unmarshal/core'
import { fromText, Refusal } from './from-text.ts'

/** `URL`. Written so, the types also compile where neither the DOM's nor Node's are loaded. */
type Url = typeof globalThis extends { URL: { prototype: infer T } } ? T : { href: string }

/**
 * An absolute URL, as an object. It is written as its `href`.
 *
 * @example
 * c.decodeOrThrow(urlObject, 'https://example.org/a?b=1').searchParams.get('b') // => '1'
 */
export const urlObject: Codec<Url, string> = fromText<URL>({
  name: 'urlObject',
  expected: 'an absolute URL',
  sort: { name: 'URL', expected: 'a URL object', kind: 'object', is: (value) => value instanceof URL },
  parse(text) {
    try {
      return new URL(text)
    } catch (error) {
      if (Object(error).name !== 'TypeError') throw error
      return new Refusal(/^\s*[a-z][a-z\d+.-]*:/i.test(text) ? '' : 'it has no scheme, such as https://')
    }
  },
  print: (url) => url.href,
  schema: { pattern: '^\\s*[A-Za-z][A-Za-z0-9+.-]*:' },
})

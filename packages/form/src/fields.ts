import { type FAILED, isDictionary, type Run } from '@unmarshal/core/extend'
import { exceeds, tooLarge } from '@unmarshal/core/format'
import { isFile } from './tree.ts'

type Fields = Iterable<readonly [string, unknown]>

const EXPECTED = 'a query string, URLSearchParams or FormData'

/** Returns the text that percent escapes stand for, or `undefined` if their bytes are not valid UTF-8. */
const percentDecoded = (escaped: string): string | undefined => {
  try {
    return decodeURIComponent(escaped)
  } catch {
    return undefined
  }
}

/** Why a string is something else than a query string, or cannot be read as one without loss. */
const faultOf = (text: string): [code: string, message: string] | undefined => {
  if (/^\s*(\{|\[\s*[[{"\]])/.test(text))
    return ['syntax', 'expected a query string, got JSON; read it with json()']
  if (/^([a-z][a-z\d+.-]*:\/)?\//i.test(text))
    return ['syntax', "expected a query string, got a whole address; give that URL's searchParams"]
  if (/^--.*\r?\ncontent-/i.test(text))
    return ['syntax', 'expected a query string, got a multipart body; give what formData() makes of it']
  // URLSearchParams would silently put U+FFFD in place of such bytes.
  for (const [escaped] of text.matchAll(/(%[\da-f]{2})+/gi))
    if (percentDecoded(escaped) === undefined)
      return ['encoding', 'the escaped bytes are not valid UTF-8; send the form as UTF-8']
  return undefined
}

const isValue = (value: unknown): boolean => typeof value === 'string' || isFile(value) || value === undefined

/** A form's names and values, or `FAILED` once the reason why the input is no form is reported. */
export const fieldsOf = (
  input: unknown,
  maxBytes: number,
  run: Run,
  mayShowName: (name: string) => boolean,
): Fields | typeof FAILED => {
  if (typeof input === 'string') {
    if (exceeds(input, maxBytes))
      return run.report('too_large', tooLarge('the query string', maxBytes), undefined, {
        params: { max: maxBytes },
      })
    const fault = faultOf(input)
    return fault ? run.report(...fault, undefined) : new URLSearchParams(input)
  }
  if (/^\[object (URLSearchParams|FormData)]$/.test(Object.prototype.toString.call(input)))
    return input as Fields
  // Frameworks hand a form over as an object, with an array for a repeated name.
  if (!isDictionary(input)) return run.mismatch(EXPECTED, input)
  const odd = Object.keys(input).find((name) => ![input[name]].flat().every(isValue))
  // `sensitive` cannot tell that a name such as `user[pin]` leads to a secret, but it hides an issue at the root.
  if (odd !== undefined)
    return run.mismatch('a string, a file or a list of them', input[odd], mayShowName(odd) ? [odd] : [])
  return Object.entries(input).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : [[name, value] as const])),
  )
}

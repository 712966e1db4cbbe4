import { isDictionary, isObject, tagOf, timeOf } from '../ground/values.ts'
import { show } from './show.ts'

const FORM = '; read it with form(), from @unmarshal/form'

const HINTS = new Map([
  ['URLSearchParams', FORM],
  ['FormData', FORM],
  ['Promise', '; await it first'],
  ['Response', '; read its body first'],
  ['Request', '; read its body first'],
])

/** Words "expected X, got Y". An object of a built-in class is named, as "an object" would hide the cause. */
export const mismatchMessage = (expected: string, value: unknown): string => {
  if (!isObject(value) || isDictionary(value) || timeOf(value) !== undefined)
    return `expected ${expected}, got ${show(value)}`
  const name = show(tagOf(value)).slice(1, -1)
  return `expected ${expected}, got ${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}${HINTS.get(name) ?? ''}`
}

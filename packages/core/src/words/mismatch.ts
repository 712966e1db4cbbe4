import { type Dictionary, get, isDictionary, tagOf } from '../ground/values.ts'
import { show } from './show.ts'

const FORM = '; read it with form(), from @unmarshal/form'

const HINTS: Dictionary = {
  URLSearchParams: FORM,
  FormData: FORM,
  Promise: '; await it first',
  Response: '; read its body first',
}

const named = (tag: string): string =>
  `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${show(tag).slice(1, -1)}${get(HINTS, tag) ?? ''}`

/** Words "expected X, got Y". An object of a built-in class is named, as "an object" would hide the cause. */
export const mismatchMessage = (expected: string, value: unknown): string => {
  const shown = show(value)
  return `expected ${expected}, got ${shown === 'an object' && !isDictionary(value) ? named(tagOf(value)) : shown}`
}

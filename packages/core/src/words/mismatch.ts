import { isDictionary, isObject, tagOf, timeOf } from '../ground/values.ts'
import { show } from './show.ts'

const hintFor = (name: string): string => {
  if (name === 'URLSearchParams' || name === 'FormData') return '; read it with form(), from @unmarshal/form'
  return name === 'Promise' ? '; await it first' : name === 'Response' ? '; read its body first' : ''
}

/** Words "expected X, got Y". An object of a built-in class is named, as "an object" would hide the cause. */
export const mismatchMessage = (expected: string, value: unknown): string => {
  if (!isObject(value) || isDictionary(value) || timeOf(value) !== undefined)
    return `expected ${expected}, got ${show(value)}`
  const name = show(tagOf(value)).slice(1, -1)
  return `expected ${expected}, got ${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}${hintFor(name)}`
}

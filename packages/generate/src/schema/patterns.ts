import { createContext, Script } from 'node:vm'

/** JSON Schema asks for the `u` flag, but many real patterns compile only without it, such as `[\w-.]`. */
export const compilePattern = (source: string): RegExp | undefined => {
  for (const flags of ['u', ''])
    try {
      return new RegExp(source, flags)
    } catch {}
  return undefined
}

/** `undefined` where it is not known. */
export type Matcher = (pattern: RegExp, text: string) => boolean | undefined

/** A pattern from a schema may backtrack for years. After the first that takes a second, none is tried. */
export const guardedMatcher = (): Matcher => {
  const [context, script] = [createContext(), new Script('pattern.test(text)')]
  let hasGivenUp = false
  return (pattern, text) => {
    try {
      return hasGivenUp
        ? undefined
        : script.runInContext(Object.assign(context, { pattern, text }), { timeout: 1000 })
    } catch {
      hasGivenUp = true
      return undefined
    }
  }
}

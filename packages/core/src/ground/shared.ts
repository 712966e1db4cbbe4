/** The one object of this name in the process. The ESM and the CJS build may both be loaded, and must agree. */
export const sharedAs = <T>(name: string, initial: T): T => {
  const shared = globalThis as { [key: symbol]: T }
  const key = Symbol.for(`unmarshal.${name}`)
  shared[key] ??= initial
  return shared[key]
}

/** What `configure` sets, for the whole process. */
export interface Settings {
  /** Whether codecs are compiled. With `false`, code generation is not even tried. Default `true`. */
  jit: boolean
  /** How many objects and arrays may lie inside one another. Default 512. */
  maxDepth: number
  /** How many issues one decode reports. Default 100. */
  maxIssues: number
  /** How many digits an integer that is read from text may have. Default 1,000. */
  maxDigits: number
}

const shared = globalThis as { [key: symbol]: Settings }
const key = Symbol.for('unmarshal.settings')

// The ESM and the CJS build may both be loaded, and must agree.
shared[key] ??= { jit: true, maxDepth: 512, maxIssues: 100, maxDigits: 1000 }

export const settings: Settings = shared[key]

/** Throws unless a limit is absent, a whole number from 1, or `Infinity`. */
export const checkLimit = (name: string, limit: unknown): void => {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && (limit as number) > 0)) return
  throw new RangeError(`${name} must be a whole number from 1, got ${String(limit)}`)
}

/**
 * Changes the settings of every codec, and gives the settings as they were.
 *
 * @example
 * c.configure(c.configure({ jit: false })) // off, and back again
 */
export const configure = (changes: Partial<Settings> = {}): Settings => {
  const before = { ...settings }
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  for (const [name, value] of given) {
    if (!Object.hasOwn(before, name)) throw new TypeError(`unknown setting ${JSON.stringify(name)}`)
    if (name !== 'jit') checkLimit(name, value)
  }
  Object.assign(settings, Object.fromEntries(given))
  return before
}

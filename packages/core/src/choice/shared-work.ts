import type { Description } from '../description.ts'
import { type Attempt, NONE, type State } from '../engine/run.ts'

interface Entry extends Attempt {
  readonly input: unknown
  readonly partial: unknown
}

/** These neither call user code nor recurse themselves, so remembering their parts is enough. */
const STRUCTURAL = ['struct', 'array', 'tuple', 'record', 'optional', 'nullable', 'union', 'taggedUnion']

/**
 * Remembers what each description made of each place, for as long as a union tries its members.
 * So a callback that two members share runs once, and a recursive union takes linear time, not exponential.
 */
export const rememberIn = (run: State): ((description: Description) => Description['decode']) => {
  const decoders = new Map<Description, Description['decode']>()
  const start = run.path.length

  const remembered = (description: Description): Description['decode'] => {
    const places = new Map<string, Entry>()
    const placeNow = (): string => JSON.stringify(run.path.slice(start))
    const replay = (entry: Entry): unknown => {
      run.partial = entry.partial
      return run.adopt(entry)
    }
    const record = (
      input: unknown,
      value: unknown,
      findings: State['findings'],
      asides: State['asides'],
    ): unknown => {
      const entry = { input, value, findings: run.findings, asides: run.asides, partial: run.partial }
      places.set(placeNow(), entry)
      run.findings = findings
      run.asides = asides
      return replay(entry)
    }
    return (input) => {
      const entry = places.get(placeNow())
      if (entry && Object.is(entry.input, input)) return replay(entry)
      const { findings, asides } = run
      run.findings = run.asides = NONE
      return record(input, description.decode(input, run), findings, asides)
    }
  }

  return (description) => {
    if (STRUCTURAL.includes(description.kind)) return description.decode
    const decoder = decoders.get(description) ?? remembered(description)
    decoders.set(description, decoder)
    return decoder
  }
}

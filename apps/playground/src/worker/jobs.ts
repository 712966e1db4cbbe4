import * as c from '@unmarshal/core'
import { fromSamples, type Generated, sampleValue } from '@unmarshal/generate/samples'
import { json } from '@unmarshal/json'
import { withPageAdvice } from '../advice.ts'
import type { Outline } from '../outline.ts'
import type { Settings } from '../picks.ts'
import { type Inspection, inspect } from './inspect.ts'
import { outlineOf } from './outline-of.ts'
import { race, type Times } from './race.ts'

/** All that a codec is made from. A job brings it along, so that a worker can be ended and replaced at any time. */
export interface Recipe {
  readonly sample: string
  readonly settings: Settings
}

/** Remembers the last result, for as long as the texts given stay the same. */
const keepingLast = <Texts extends string[], T>(make: (...texts: Texts) => T): ((...texts: Texts) => T) => {
  let last: { texts: Texts; made: T } | undefined
  return (...texts) => {
    if (!last || last.texts.some((text, index) => text !== texts[index]))
      last = { texts, made: make(...texts) }
    return last.made
  }
}

const parse = keepingLast((text: string) => json(sampleValue).decode(text))

const generate = keepingLast((sample: string, settings: string) => {
  const parsed = parse(sample)
  if (c.isLeft(parsed)) throw new Error(c.formatErrors(parsed.left))
  return fromSamples([parsed.right], JSON.parse(settings))
})

const generated = ({ sample, settings }: Recipe): Generated => generate(sample, JSON.stringify(settings))

/** Without its `params`, which may hold what cannot be posted. */
const issuesOf = (errors: Parameters<typeof c.issues>[0]): c.Issue[] =>
  c.issues(errors).map(({ params: _, ...issue }) => ({ ...issue, message: withPageAdvice(issue.message) }))

export const JOBS = {
  outline(text: string): { outline?: Outline; issues: c.Issue[] } {
    const parsed = parse(text)
    return c.isLeft(parsed)
      ? { issues: issuesOf(parsed.left) }
      : { outline: outlineOf(parsed.right), issues: [] }
  },
  source(recipe: Recipe): { source: string; warnings: readonly string[] } {
    const { source, warnings } = generated(recipe)
    return { source, warnings }
  },
  decode(recipe: Recipe, text: string): { value?: Inspection; issues: c.Issue[] } {
    const result = json(generated(recipe).codec).decode(text)
    return c.isLeft(result) ? { issues: issuesOf(result.left) } : { value: inspect(result.right), issues: [] }
  },
  time: (recipe: Recipe, text: string): Times => race(generated(recipe).codec, text),
}

export type Jobs = typeof JOBS

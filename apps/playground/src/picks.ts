import { restyle } from '@unmarshal/core/extend'
import { type Outline, pathOf, routeTo } from './outline.ts'

/** A ticked field. Its name is as typed, and so may be empty or taken. */
export interface Pick {
  readonly steps: readonly string[]
  readonly name: string
  /** The page suggests a name for what the user ticks. The demo comes with picks of its own. */
  readonly namedBy: 'user' | 'page' | 'demo'
}

/** The options of the generator. */
export interface Settings {
  readonly name: string
  readonly picks: readonly string[]
  readonly camel: boolean
}

/** The name that the codec uses, and why if that is not the one typed. */
export interface Naming {
  readonly name: string
  readonly fault: string
}

export const USUAL_NAME = 'Sample'

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u

const numbered = (name: string, taken: ReadonlySet<string>): string => {
  let free = name
  for (let count = 2; taken.has(free); count++) free = `${name}${count}`
  return free
}

/** The field's key if that is free, or else with its parent's: `name`, then `committerName`. */
export const suggestName = (outline: Outline, index: number, picks: readonly Pick[]): string => {
  const taken = new Set(picks.map(({ name }) => name.trim()))
  const keys = routeTo(outline, index).map((at) => outline.fields[at].key.slice(0, 60))
  const names = [keys.slice(-1), keys.slice(-2)]
    .map((words) => words.join(' '))
    .map((text) => (IDENTIFIER.test(text) ? text : restyle(text.replace(/[^\p{L}\d]+/gu, ' '), 'camelCase')))
    .filter((name) => IDENTIFIER.test(name))
  return names.find((name) => !taken.has(name)) ?? numbered(names[0] ?? 'field', taken)
}

/** Restyles the names that the page suggested, where that gives a free identifier. */
export const inCamelCase = (picks: readonly Pick[]): Pick[] => {
  const taken = new Set(picks.map(({ name }) => name))
  return picks.map((pick) => {
    const name = restyle(pick.name, 'camelCase')
    if (pick.namedBy !== 'page' || taken.has(name) || !IDENTIFIER.test(name)) return pick
    taken.add(name)
    return { ...pick, name }
  })
}

/** An empty or repeated name gets a stand-in, so that there is a codec to show in the midst of typing. */
export const namingsOf = (picks: readonly Pick[]): Naming[] => {
  const typed = picks.map(({ name }) => name.trim())
  const taken = new Set(typed)
  return typed.map((wanted, index) => {
    if (wanted && typed.indexOf(wanted) === index)
      return {
        name: wanted,
        fault: typed.includes(wanted, index + 1) ? 'Another field has this name too.' : '',
      }
    const name = numbered(wanted || 'field', taken)
    taken.add(name)
    return {
      name,
      fault: `${wanted ? 'Another field has this name' : 'Enter a name'}. For now it is ${name}.`,
    }
  })
}

/** Takes the names that `--name` takes. */
export const codecNaming = (typed: string): Naming =>
  /^\p{L}[\p{L}\p{N}_ -]*$/u.test(typed.trim())
    ? { name: typed.trim(), fault: '' }
    : { name: USUAL_NAME, fault: `Enter a name such as Order. For now it is ${USUAL_NAME}.` }

/** Each pick as `--pick` takes it. Under `camel`, a name that is left out would not stay as it was typed. */
export const pickArguments = (picks: readonly Pick[], camel: boolean): string[] =>
  namingsOf(picks).map(({ name }, index) => {
    const path = pathOf(picks[index].steps)
    if (!IDENTIFIER.test(name)) return `${JSON.stringify(name)}=${path}`
    return name === path && !camel ? path : `${name}=${path}`
  })

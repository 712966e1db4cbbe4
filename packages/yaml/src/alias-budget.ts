import { Fault } from '@unmarshal/core/format'
import type { YamlOptions } from './options.ts'

/** How much aliases expand to. Both parts count: one long string is one value, but a codec may copy it at every alias. */
interface Amount {
  values: number
  characters: number
}

const UNITS = ['values', 'characters'] as const

const MAX_ALIAS_VALUES = 100_000

/** The characters that are allowed for each value of `maxAliasValues`. */
const CHARACTERS_PER_VALUE = 100

/** A long document may repeat its own text this many times, even if that is more than the fixed limit. */
const REPEATS = 4

/** All the documents of a text together start with this many times the limit of one document. */
const SHARED_LIMITS: Readonly<Amount> = { values: 10, characters: 3 }

/** Each character of a document adds this much to what the documents share, so a long text of ordinary documents is read. */
const EARNED_PER_CHARACTER: Readonly<Amount> = { values: 1, characters: 20 }

const ADVICE = '; raise maxAliasValues to allow more'

const tooMany = (message: string, max: number): Fault =>
  new Fault('too_many_aliases', message, 0, [], { max })

/** Limits what the aliases of one text expand to, in each of its documents and in all of them together. */
export class AliasBudget {
  private readonly maxValues: number
  private readonly maxCharacters: number
  private readonly documentLimit: Amount = { values: 0, characters: 0 }
  private readonly documentSpent: Amount = { values: 0, characters: 0 }
  private readonly sharedLimit: Amount
  private readonly sharedSpent: Amount = { values: 0, characters: 0 }

  /** A `maxAliasValues` above the default raises the other limits in proportion. */
  constructor({ maxAliasValues = MAX_ALIAS_VALUES }: YamlOptions) {
    const scale = Math.max(maxAliasValues, MAX_ALIAS_VALUES)
    this.maxValues = maxAliasValues
    this.maxCharacters = scale * CHARACTERS_PER_VALUE
    this.sharedLimit = {
      values: scale * SHARED_LIMITS.values,
      characters: this.maxCharacters * SHARED_LIMITS.characters,
    }
  }

  /** Starts to count for the next document, whose text has `length` characters. */
  startDocument(length: number): this {
    this.documentLimit.values = this.maxValues
    this.documentLimit.characters = Math.max(this.maxCharacters, REPEATS * length)
    for (const unit of UNITS) {
      this.documentSpent[unit] = 0
      this.sharedLimit[unit] += length * EARNED_PER_CHARACTER[unit]
    }
    return this
  }

  /** Counts an expansion. If it passes a limit, this returns a fault, which has no position yet. */
  spend(unit: keyof Amount, amount: number): Fault | undefined {
    const [max, sharedMax] = [this.documentLimit[unit], this.sharedLimit[unit]]
    if (this.documentSpent[unit] + amount > max)
      return tooMany(
        `aliases expand to more than ${max} ${unit}${unit === 'values' ? ' (maxAliasValues)' : ADVICE}`,
        max,
      )
    if (this.sharedSpent[unit] + amount > sharedMax)
      return tooMany(
        `the aliases of all documents so far expand to more than ${sharedMax} ${unit}${ADVICE}`,
        sharedMax,
      )
    this.documentSpent[unit] += amount
    this.sharedSpent[unit] += amount
    return undefined
  }
}

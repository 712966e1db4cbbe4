import { Failure } from '@unmarshal/command'
import { isDictionary, show } from '@unmarshal/core/extend'
import type { Model } from '../model.ts'
import { convert } from './convert/convert.ts'
import { idOf } from './convert/definitions.ts'
import { openDocument } from './document/document.ts'
import { chosenOf, entriesOf } from './document/entries.ts'
import type { Definitions } from './draft.ts'
import { guardedMatcher } from './patterns.ts'
import { cutCycles } from './polish/cycles.ts'
import { applyDefaults } from './polish/defaults.ts'
import { keepData } from './polish/keep-data.ts'
import { nameParts } from './polish/names.ts'
import { demandPresence } from './polish/presence.ts'
import { neededBy } from './polish/prune.ts'
import { extendSources, referToSources } from './polish/reuse.ts'
import { simplifyUnions } from './polish/unions.ts'
import { checkUniqueness } from './polish/unique.ts'

export { couldBeSample, looksLikeSchema } from './looks-like-schema.ts'

export interface SchemaOptions {
  /** For messages, and as the root's name where it has no other. */
  readonly file: string
  /** The root's name. */
  readonly name: string | undefined
  /** The schemas to read, with what those refer to. None stands for all. */
  readonly only: readonly string[]
}

/** Reads a parsed JSON Schema, or the named schemas of an OpenAPI document. */
export const readSchema = (raw: unknown, { file, name, only }: SchemaOptions): Model => {
  if (!isDictionary(raw) && typeof raw !== 'boolean')
    throw new Failure(`${file}: expected a JSON Schema or an OpenAPI document, got ${show(raw)}`)
  const document = openDocument(raw, file)
  const { warn } = document
  const entries = entriesOf(document, file, name)
  const chosen = chosenOf(entries, only, file)
  const matches = guardedMatcher()

  const steps: ((definitions: Definitions) => Definitions)[] = [
    // First, while a merge and its source still look alike. It adds references, which may close a circle.
    referToSources,
    // Each later step follows references, and would not end in a circle.
    (all) => cutCycles(all, warn),
    (all) => simplifyUnions(all, warn),
    // It needs the members of each union in their final order.
    keepData,
    // A default is decoded as the finished codec would, by the first member that fits.
    (all) => applyDefaults(all, matches, warn),
    // Stripped keys and defaults can make items equal, and both are known by now.
    (all) => checkUniqueness(all, warn),
    // The last step to change a field. Only then can fields be compared with those of a base.
    demandPresence,
    // From here on a struct lists only the fields that its bases lack, which the steps above do not expect.
    extendSources,
    // Sources that nothing came to use go before names are given, so that they take none and count as no repeat.
    (all) => neededBy(all, chosen.map(idOf)),
    nameParts,
  ]
  const definitions = steps.reduce((all, step) => step(all), convert(document, entries, chosen, matches))
  return { definitions: [...definitions.values()], warnings: [...document.warnings.values()] }
}

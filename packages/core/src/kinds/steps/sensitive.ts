import { encodeWith } from '../../engine/compiler.ts'
import { addReview } from '../../engine/reviews.ts'
import type { Definition, Description } from '../../ground/description.ts'
import { hooks } from '../../ground/hooks.ts'
import { isKind } from '../../ground/node-kind.ts'
import { isRefusal, refuseWithFixedMessage } from '../../ground/refusal.ts'
import type { JsonSchema, SchemaWriter } from '../../ground/schema-writer.ts'
import { someNode } from '../../walks/search.ts'
import { conceal, concealRefusal, hidden } from './concealing.ts'
import { type Reword, rewording } from './rewording.ts'
import { addRule, NOTE, requireCalled, type Step } from './rules.ts'

/** Options of `sensitive`. */
export interface SensitiveOptions {
  /** The keys inside the value are no secret, and may stand in paths and messages. */
  readonly showKeys?: boolean
}

const hiding = (node: Description, { showKeys }: SensitiveOptions): Partial<Definition> => {
  // Not before the first use: a lazy codec may not be defined yet.
  let hasOpenKeys: boolean | undefined

  const reword: Reword = (finding, depth) => {
    const isAboutKey = finding.code === 'unknown_key' || finding.code === 'duplicate_key'
    if (showKeys) return isAboutKey ? finding : hidden(finding)
    // A struct's keys come from the codec, but a record's are part of the value.
    hasOpenKeys ??= someNode(node, (part) => isKind(part, 'record', 'foreign'))
    const path = isAboutKey || hasOpenKeys ? finding.path.slice(0, depth) : finding.path
    return { ...hidden(finding), path }
  }

  const encode = (value: unknown): unknown => {
    try {
      return encodeWith(node, value)
    } catch (error) {
      if (isRefusal(error) && !error.isSecretFree) refuseWithFixedMessage('a hidden value has no wire form')
      throw error
    }
  }

  const jsonSchema = (writer: SchemaWriter): JsonSchema => {
    const write = (): JsonSchema => node.jsonSchema?.(writer) ?? {}
    return writer.withoutDefaults?.(write) ?? write()
  }

  return { ...rewording(node, reword), encode, compileEncode: undefined, jsonSchema }
}

/**
 * Keeps every part of this value out of messages, `params`, excerpts, a Left that is logged or serialised, the
 * exceptions of `encode`, and the defaults in a JSON Schema.
 *
 * @example
 * const Pin = c.pipe(c.string, c.sensitive())
 * Pin['~standard'].validate(1234).issues?.[0].message // => 'expected a string, got a hidden value'
 */
export const sensitive = (options: SensitiveOptions = {}): Step<unknown> => {
  requireCalled('sensitive', options)
  addReview('conceal', conceal)
  hooks.concealRefusal = concealRefusal
  return addRule({
    ...NOTE,
    name: 'sensitive',
    layer: 'secret',
    showsKeys: !!options.showKeys,
    around: (node) => hiding(node, options),
  })
}

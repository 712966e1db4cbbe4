const NODE_KINDS = [
  // These have no parts.
  'scalar',
  'literal',
  'enum',
  'flags',
  'foreign',
  // Wrappers: their one part gets their input.
  'optional',
  'nullable',
  'default',
  'fallback',
  'rules',
  'transform',
  'filtered',
  'lazy',
  'required',
  'absentIf',
  'orEmpty',
  'strict',
  // Containers: their parts are their fields, their key and value, or their items.
  'struct',
  'record',
  'array',
  'validItems',
  'tuple',
  'oneOrMany',
  // Choices: their parts are their members, and last a fallback.
  'union',
  'taggedUnion',
  'intersection',
  // Formats: their one part reads what is in the text.
  'json',
  'yaml',
  'form',
  'env',
  // All others.
  'extension',
] as const

/** The kinds of the built-in nodes, and `'extension'` for all others. */
export type NodeKind = (typeof NODE_KINDS)[number]

/**
 * A node's kind, as a closed union that a `switch` can exhaust. A kind that an extension made up gives `'extension'`.
 *
 * @example
 * nodeKindOf(descriptionOf(c.optional(c.int))) // => 'optional'
 */
export const nodeKindOf = ({ kind }: { readonly kind: string }): NodeKind =>
  NODE_KINDS.find((known) => known === kind) ?? 'extension'

/**
 * Whether a node is of one of these kinds. Unlike `===` on its `kind`, this does not compile with a misspelt one.
 *
 * @example
 * isKind(descriptionOf(c.optional(c.int)), 'optional', 'default') // => true
 */
export const isKind = (
  { kind }: { readonly kind: string },
  ...kinds: readonly Exclude<NodeKind, 'extension'>[]
): boolean => (kinds as readonly string[]).includes(kind)

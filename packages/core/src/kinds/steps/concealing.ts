// Keeps sensitive values out of issues. The step hides those of its own value at once, before anything is made from
// them. The rest can only be done when the decode ends: other issues carry the value in theirs, or in an excerpt.

import type { Description } from '../../ground/description.ts'
import type { Review } from '../../ground/hooks.ts'
import type { Finding } from '../../ground/issue.ts'
import type { Rule } from '../../ground/rule.ts'
import { isFormat, partsOf } from '../../walks/parts.ts'
import { hasRule } from '../../walks/search.ts'
import { serialisable } from '../../words/params.ts'

/** The params that come from the codec, or name no more than a type. Any other may hold a part of the value. */
const HARMLESS =
  /^(expected|received|allowed|format|min|max|bound|step|length|pattern|flags|prefix|suffix|text|type|index|first)$/

/** Our own wording names what was expected before it shows the value. Of other wording, nothing is known. */
const hiddenMessage = ({ code, message, wording }: Finding): string => {
  if (wording === 'fixed') return message
  const [, expected] = (!wording && /^(expected .*?), got /.exec(message)) || []
  if (expected) return `${expected}, got ${code === 'missing' ? 'nothing' : 'a hidden value'}`
  return `the hidden value is not valid (${code})`
}

/** The same issue, without anything of its value. */
export const hidden = (finding: Finding): Finding => {
  if (finding.isSecret) return finding
  const { value: _value, excerpt: _excerpt, params, ...rest } = finding
  const harmless = Object.entries(params ?? {}).filter(([name]) => HARMLESS.test(name))
  return {
    ...rest,
    ...(params && { params: serialisable(Object.fromEntries(harmless)) }),
    message: hiddenMessage(finding),
    value: undefined,
    isSecret: true,
  }
}

const isSecretRule = (rule: Rule): boolean => rule.layer === 'secret'

/** Whether a sensitive codec gets the very input of this node, or its value: through wrappers, members or steps. */
const readsSecret = (root: Description): boolean => {
  const nodes = new Set([root])
  for (const node of nodes) {
    if (node.rules?.some(isSecretRule)) return true
    for (const [path, part] of node.reads?.().at ?? []) if (!path.length) nodes.add(part)
    for (const part of [isFormat(node) ? partsOf(node) : [], node.next ?? []].flat()) nodes.add(part)
  }
  return false
}

/** Text that cannot be read has no places, so a message about it may quote any part of it. So may an encoder's. */
const MAY_QUOTE = /^(syntax|cannot_encode)$/

export const conceal: Review = (findings, root) =>
  hasRule(root, isSecretRule)
    ? findings.map((finding) => {
        const isSecret = MAY_QUOTE.test(finding.code) || readsSecret(finding.reader ?? root)
        const isAboutKey = finding.code === 'unknown_key' || finding.code === 'duplicate_key'
        const { excerpt: _excerpt, ...shown } = isSecret && !isAboutKey ? hidden(finding) : finding
        return { ...shown, value: undefined, isConcealed: true }
      })
    : findings

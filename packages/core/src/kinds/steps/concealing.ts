// Keeps sensitive values out of issues. The step hides those of its own value at once, before anything is made from
// them. The rest can only be done when the decode ends: other issues carry the value in theirs, or in an excerpt.

import type { Description } from '../../ground/description.ts'
import type { Review } from '../../ground/hooks.ts'
import type { Finding } from '../../ground/issue.ts'
import { isRefusal, refuseWithFixedMessage } from '../../ground/refusal.ts'
import { hasRule } from '../../walks/search.ts'
import { serialisable } from '../../words/params.ts'
import { isSecretRule, readsSecret, secrecyAt } from './secret-places.ts'

/** The params that come from the codec, or name no more than a type. Any other may hold a part of the value. */
const HARMLESS =
  /^(expected|received|allowed|format|min|max|bound|step|length|pattern|flags|prefix|suffix|text|type|index|first)$/

/** Our own wording names what was expected before it shows the value. Of other wording, nothing is known. */
const hiddenMessage = ({ code, message, wording }: Finding): string => {
  if (wording === 'fixed') return message
  const [, expected] = (!wording && /^(expected .*?), got /.exec(message)) || []
  if (expected) return `${expected}, got ${code === 'missing' ? 'nothing' : 'a hidden value'}`
  if (code === 'syntax') return 'bad syntax here; the cause is hidden, as it may quote a secret'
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

/** A message about text that cannot be read may quote any part of it, unless it says what is `written` at its place. So may an encoder's. */
const mayQuote = ({ code, params }: Finding): boolean =>
  /^(syntax|cannot_encode)$/.test(code) && !params?.written

/** One that names a `cause`, such as a template, quotes nothing. */
const quotesNothing = ({ code, params }: Finding): boolean => code === 'syntax' && !!params?.cause

export const conceal: Review = (findings, root) =>
  hasRule(root, isSecretRule)
    ? findings.map((finding) => {
        const place = secrecyAt(root, finding.path)
        const { path } = place
        const isAboutShownKey =
          /^(unknown|duplicate)_key$/.test(finding.code) && path.length === finding.path.length
        // A node that respells keys, such as `anyCase`, gives paths that cannot be followed. Then the reader tells.
        const isSecret =
          place.isSecret ||
          finding.isShared ||
          mayQuote(finding) ||
          (!!finding.reader && readsSecret(finding.reader))
        const { excerpt: _excerpt, ...shown } =
          isSecret && !isAboutShownKey && !quotesNothing(finding) ? hidden(finding) : finding
        return { ...shown, path, value: undefined, isConcealed: true }
      })
    : findings

/**
 * A refusal to encode can come from any node around a secret, such as a union or a format's writer, and does not say
 * which part of the value it quotes. So a codec with a secret anywhere keeps no more of it than what was expected.
 */
export const concealRefusal = (error: unknown, root: Description): void => {
  if (!isRefusal(error) || error.isSecretFree || !hasRule(root, isSecretRule)) return
  const [, expected] = /^cannot encode: (expected .*?), got /.exec(error.message) ?? []
  refuseWithFixedMessage(
    expected ? `${expected}, got a hidden value` : 'the reason is hidden, because it may quote a secret',
  )
}

import type { Description } from '@unmarshal/core/extend'
import { encoded } from './fitting.ts'
import { anyOf } from './hand-made.ts'
import { feasible } from './no-value.ts'
import { bigints, dates, hasBounds, numbers } from './numbers.ts'
import { type Site, type Wires, wiresOf } from './site.ts'
import { hasForm, texts } from './texts.ts'

/**
 * The wire values of `map`, `transform` or `compose`. Nothing says what such a step does to a value, and so to the checks
 * after it. All the ways that may meet those are mixed: reading forwards, and writing back a value that was built for them.
 */
export const conversions = (node: Description, site: Site): Wires => {
  const { inner, next } = node as Description & { inner: Description; next?: Description }
  const presence = site.limits.filter((limit) => limit.isPresent)
  const forwards = wiresOf(inner, { ...site, limits: presence })
  if (next) return anyOf(forwards, encoded(inner, wiresOf(next, site)))
  if (presence.length === site.limits.length) return forwards
  const targets = [...(hasBounds(site) ? [numbers, bigints, dates] : []), ...(hasForm(site) ? [texts] : [])]
  const ways = [
    () => forwards,
    () => wiresOf(inner, site),
    ...targets.map((make) => () => encoded(node, make(site))),
  ]
  return anyOf(...feasible(['limits', 'empty'], ways))
}

import type { Description } from '@unmarshal/core/extend'
import { anyOf } from './combinators.ts'
import { type Context, type Wires, wiresOf } from './context.ts'
import { encoded } from './decodable.ts'
import { feasible } from './no-value.ts'
import { bigints, dates, hasBounds, numbers } from './numbers.ts'
import { hasForm, texts } from './texts.ts'

/**
 * The wire values of `map`, `transform` or `compose`. Nothing says what such a step does to a value, and so to the checks
 * after it. All the ways that may meet those are mixed: reading forwards, and writing back a value that was built for them.
 */
export const conversions = (node: Description, context: Context): Wires => {
  const { inner, next } = node as Description & { inner: Description }
  const presence = context.limits.filter((limit) => limit.isPresent)
  const forwards = wiresOf(inner, { ...context, limits: presence })
  if (next) return anyOf(forwards, encoded(inner, wiresOf(next, context)))
  if (presence.length === context.limits.length) return forwards
  const targets = [
    ...(hasBounds(context) ? [numbers, bigints, dates] : []),
    ...(hasForm(context) ? [texts] : []),
  ]
  const ways = [
    () => forwards,
    () => wiresOf(inner, context),
    ...targets.map((make) => () => encoded(node, make(context))),
  ]
  return anyOf(...feasible(['limits', 'empty'], ways))
}

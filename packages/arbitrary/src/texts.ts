import * as fc from 'fast-check'
import { anyOf } from './combinators.ts'
import { type Context, limitedBy } from './context.ts'
import { FORMATS } from './formats.ts'
import { all, type Limit } from './limits.ts'
import { lengthsAt, listsOf, MAX_REACH } from './lists.ts'
import { type MatchingTexts, matchingTexts, PICKS } from './matching-texts.ts'
import { feasible, NoValue } from './no-value.ts'

const formatsAt = ({ limits }: Context): (readonly string[])[] =>
  all(limits, 'format')
    .map((name) => FORMATS.get(name) ?? [])
    .filter((forms) => forms.length)

export const hasForm = ({ limits }: Context): boolean =>
  (['format', 'pattern', 'minLength', 'maxLength'] as const).some((keyword) => all(limits, keyword).length)

/** A check states its flags, even if it has none. A pattern from a JSON Schema has the `u` flag if it compiles with it. */
const expressionOf = ({ pattern, flags }: Limit): RegExp[] => {
  if (pattern === undefined) return []
  try {
    return [new RegExp(pattern, flags ?? 'u')]
  } catch {
    return [new RegExp(pattern)]
  }
}

const matchingAt = (context: Context): MatchingTexts => {
  const [patterns, formats, lengths] = [
    context.limits.flatMap(expressionOf),
    formatsAt(context),
    lengthsAt(context),
  ]
  for (const index of formats.length ? [0, -1] : [0]) {
    try {
      const matching = matchingTexts(
        [...patterns, ...formats.map((forms) => new RegExp(`^(?:${forms.at(index)})$`))],
        lengths,
      )
      if (matching.lengths.length) return matching
    } catch (cause) {
      throw new NoValue(context, 'opaque', 'its patterns are too intricate to build a string from', { cause })
    }
  }
  throw new NoValue(
    context,
    'limits',
    'no string was found that has the length, the patterns and the format of the checks',
  )
}

const matches = (context: Context): fc.Arbitrary<string> => {
  const { lengths, textOf } = matchingAt(context)
  const isFree = !formatsAt(context).length && !all(context.limits, 'pattern').length
  const [min, longest] = [lengths[0], lengths.at(-1) as number]
  const shape = { min, max: longest, surplus: () => ({ usual: isFree ? 10 : 40, reach: MAX_REACH }) }
  return listsOf(fc.noBias(fc.nat(PICKS - 1)), shape, context).map((picks) => {
    const length = lengths.findLast((possible) => possible <= picks.length)
    return textOf(picks.slice(0, length))
  })
}

/** Strings that meet all the limits at once, and shrink in their length and in each character. */
export const texts = (context: Context): fc.Arbitrary<string> => {
  // In one expression, the far more numerous addresses of version 6 would crowd out the others.
  const family = all(context.limits, 'format').find((name) => name === 'ip' || name === 'cidr')
  if (!family) return matches(context)
  const ways = ['v4', 'v6'].map(
    (version) => () => matches(limitedBy(context, [{ format: family + version }])),
  )
  return anyOf(...feasible(['limits'], ways))
}

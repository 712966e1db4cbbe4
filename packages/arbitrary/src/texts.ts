import * as fc from 'fast-check'
import { FORMATS } from './formats.ts'
import { anyOf } from './hand-made.ts'
import { all, type Limit } from './limits.ts'
import { lengthsAt, listsOf } from './lists.ts'
import { feasible, NoValue } from './no-value.ts'
import { limitedBy, type Site } from './site.ts'
import { type Spelling, spellingOf } from './spelling.ts'

const formatsAt = ({ limits }: Site): (readonly string[])[] =>
  all(limits, 'format')
    .map((name) => FORMATS.get(name) ?? [])
    .filter((forms) => forms.length)

export const hasForm = ({ limits }: Site): boolean =>
  (['format', 'pattern', 'minLength', 'maxLength'] as const).some((keyword) => all(limits, keyword).length)

/** Without flags, a pattern is read by code points if it can be. */
const expressionOf = ({ pattern, flags }: Limit): RegExp[] => {
  if (pattern === undefined) return []
  try {
    return [new RegExp(pattern, flags || 'u')]
  } catch {
    return [new RegExp(pattern)]
  }
}

const spellingAt = (site: Site): Spelling => {
  const [patterns, formats, lengths] = [site.limits.flatMap(expressionOf), formatsAt(site), lengthsAt(site)]
  for (const index of formats.length ? [0, -1] : [0]) {
    try {
      const spelling = spellingOf(
        [...patterns, ...formats.map((forms) => new RegExp(`^(?:${forms.at(index)})$`))],
        lengths,
      )
      if (spelling.lengths.length) return spelling
    } catch (cause) {
      throw new NoValue(site, 'opaque', 'its patterns are too intricate to build a string from', { cause })
    }
  }
  throw new NoValue(
    site,
    'limits',
    'no string was found that has the length, the patterns and the format of the checks',
  )
}

const spelt = (site: Site): fc.Arbitrary<string> => {
  const { lengths, spell } = spellingAt(site)
  const isFree = !formatsAt(site).length && !all(site.limits, 'pattern').length
  const [min, longest] = [lengths[0], lengths.at(-1) as number]
  const shape = { min, max: longest, spread: isFree ? 10 : 40 }
  return listsOf(fc.noBias(fc.nat(2 ** 16 - 1)), () => shape, site).map((picks) => {
    const length = lengths.findLast((possible) => possible <= picks.length)
    return spell(picks.slice(0, length))
  })
}

/** Strings that meet all the limits at once, and shrink in their length and in each character. */
export const texts = (site: Site): fc.Arbitrary<string> => {
  // In one expression, the far more numerous addresses of version 6 would crowd out the others.
  const family = all(site.limits, 'format').find((name) => name === 'ip' || name === 'cidr')
  if (!family) return spelt(site)
  const ways = ['v4', 'v6'].map((version) => () => spelt(limitedBy(site, [{ format: family + version }])))
  return anyOf(...feasible(['limits'], ways))
}

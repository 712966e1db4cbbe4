import { BIGINT, type Constant, DATE_TIME, INT, NUMBER, STRING, type Type, type Use } from '../../model.ts'
import { passes } from '../passes.ts'
import { compilePattern } from '../patterns.ts'
import { type Constraint, type Reader, valuesOf } from './reader.ts'

type Amount = number | bigint

export const check = (name: string, ...args: Constant[]): Use => ({ from: 'refine', name, args })

export const checked = (inner: Type, checks: readonly Use[]): Type =>
  checks.length ? { kind: 'checked', inner, checks } : inner

const highest = <T extends Amount>(all: readonly T[]): T | undefined =>
  all.reduce<T | undefined>((a, b) => (a !== undefined && a > b ? a : b), undefined)

const lowest = <T extends Amount>(all: readonly T[]): T | undefined =>
  all.reduce<T | undefined>((a, b) => (a !== undefined && a < b ? a : b), undefined)

/** The fewest and the most characters, items or keys. */
export const sizeOf = (
  constraints: readonly Constraint[],
  unit: 'Length' | 'Items' | 'Properties',
): [min: number, max: number] => [
  highest(valuesOf(constraints, `min${unit}`)) ?? 0,
  lowest(valuesOf(constraints, `max${unit}`)) ?? Infinity,
]

export const sizeChecks = (min: number, max: number): Use[] => {
  if (min === max) return [check('length', min)]
  const lower = min === 1 ? check('nonEmpty') : check('minLength', min)
  return [...(min > 0 ? [lower] : []), ...(max < Infinity ? [check('maxLength', max)] : [])]
}

// Not `uri`, `email` or `hostname`: real APIs put templates, empty strings and `name[bot]@…` in those.
const STRING_FORMATS = new Map([
  ['date', 'isoDate'],
  ['uuid', 'guid'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
])

/** A format counts only beside a `type`. Alone it is a note, as the standard has it. */
const formatsOf = (constraints: readonly Constraint[]): string[] =>
  valuesOf(constraints, 'type').length ? [...new Set(valuesOf(constraints, 'format'))] : []

/** The checks on a string, without those of its format. */
export const stringChecks = (reader: Reader, constraints: readonly Constraint[]): Use[] => {
  const patterns = new Map(
    constraints.flatMap(({ node, says }) => (says.pattern ? [[says.pattern, node]] : [])),
  )
  return [
    ...sizeChecks(...sizeOf(constraints, 'Length')),
    ...[...patterns].flatMap(([source, node]) => {
      const pattern = compilePattern(source)
      if (!pattern) reader.warn(node, 'pattern is left out: JavaScript cannot read it')
      return pattern ? check('pattern', pattern) : []
    }),
  ]
}

export const stringType = (reader: Reader, constraints: readonly Constraint[]): Type => {
  const [checks, formats] = [stringChecks(reader, constraints), formatsOf(constraints)]
  // A Date has no length, and would not be written back in the form that a pattern asks for.
  if (formats.includes('date-time') && !checks.length) return DATE_TIME
  const names = formats.flatMap((format) => STRING_FORMATS.get(format) ?? [])
  return checked(STRING, [...names.map((name) => check(name)), ...checks])
}

/** The inclusive and the exclusive bounds at one end. Up to draft 4, a flag made the one into the other. */
const boundsAt = (constraints: readonly Constraint[], end: 'Minimum' | 'Maximum'): [Amount[], Amount[]] => {
  const [inclusive, exclusive]: Amount[][] = [[], []]
  for (const { says } of constraints) {
    const [bound, open] = [end === 'Minimum' ? says.minimum : says.maximum, says[`exclusive${end}`]]
    if (bound !== undefined) (open === true ? exclusive : inclusive).push(bound)
    if (open !== undefined && typeof open !== 'boolean') exclusive.push(open)
  }
  return [inclusive, exclusive]
}

export const numberChecks = (constraints: readonly Constraint[]): Use[] => {
  const [min, greaterThan] = boundsAt(constraints, 'Minimum').map(highest)
  const [max, lessThan] = boundsAt(constraints, 'Maximum').map(lowest)
  const isRange = min !== undefined && max !== undefined && min <= max
  const bounds = Object.entries(isRange ? { greaterThan, lessThan } : { min, greaterThan, max, lessThan })
  const steps = new Set([...valuesOf(constraints, 'multipleOf'), ...valuesOf(constraints, 'divisibleBy')])
  return [
    ...(isRange ? [check('between', min, max)] : []),
    ...bounds.flatMap(([name, bound]) => (bound === undefined ? [] : check(name, bound))),
    ...[...steps].map((step) => check('multipleOf', step)),
  ]
}

export const numberType = (constraints: readonly Constraint[]): Type =>
  checked(NUMBER, numberChecks(constraints))

export const integerType = (reader: Reader, constraints: readonly Constraint[]): Type => {
  const checks = numberChecks(constraints)
  const formats = formatsOf(constraints).filter((format) => /^u?int(8|16|32|64)$/.test(format))
  const amounts = checks.flatMap(({ args }) => args as Amount[])
  const isWide =
    formats.some((format) => format.endsWith('64')) ||
    amounts.some((amount) => Math.abs(Number(amount)) > Number.MAX_SAFE_INTEGER)
  // A range that lies within the size makes the check of that needless.
  const range = checks.find(({ name }) => name === 'between')?.args
  const sizes = formats
    .map((format) => check(format))
    .filter((size) => !range?.every((end) => passes([size], end, reader.matches)))
  return checked(isWide ? BIGINT : INT, [...sizes, ...checks])
}

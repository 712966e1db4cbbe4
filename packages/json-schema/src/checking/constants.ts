import { once, printable, reportChoice, show } from '@unmarshal/core/extend'
import { type JsonType, typeOf } from '../reading/json-values.ts'
import { Identities } from './identities.ts'
import type { Check } from './walk.ts'

const MAX_SHOWN = 120

const asJson = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)

/** `show` calls each array or object just that, which tells nothing of the one that is wanted. */
const spelled = (values: readonly unknown[]): string => {
  const text = values.map((value) => JSON.stringify(value, asJson)).join(', ')
  return `${values.length > 1 ? 'one of ' : ''}${printable(text.slice(0, MAX_SHOWN))}${text.length > MAX_SHOWN ? '…' : ''}`
}

/** `enum` or `const`, for the values of one type. */
export const among = (values: readonly unknown[], type: JsonType): Check => {
  const constants = new Identities()
  const allowed = new Set<number | undefined>(
    values.filter((value) => typeOf(value) === type).map((value) => constants.of(value)),
  )
  const choices = once(
    () => values.every((value) => typeof value !== 'object' || !value) && { inputs: [...values] },
  )
  const expected = once(() => spelled(values))
  const allowedAsJson = once(() => JSON.parse(JSON.stringify(values, asJson)))
  return (value, walk) =>
    allowed.has(walk.findIn(constants, value)) ||
    walk.fail((run, path) => {
      if (!values.length) return run.mismatch('no value', value, path)
      const scalars = choices()
      if (scalars) return reportChoice(run, scalars, value, path)
      return run.report('invalid_value', `expected ${expected()}, got ${show(value)}`, value, {
        path,
        params: { allowed: allowedAsJson() },
      })
    })
}

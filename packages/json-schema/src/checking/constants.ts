import { printable, reportChoice, show } from '@unmarshal/core/extend'
import { type JsonType, typeOf } from '../reading/json-values.ts'
import { scalarKey } from './identities.ts'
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
  const alike = values.filter((value) => typeOf(value) === type)
  const scalars = type === 'array' || type === 'object' ? undefined : new Set(alike.map(scalarKey))
  return (value, walk) =>
    (scalars?.has(scalarKey(value)) ??
      alike.some((other) => walk.identityOfConstant(other) === walk.identityOf(value))) ||
    walk.fail((run, path) => {
      if (!values.length) return run.mismatch('no value', value, path)
      if (values.every((other) => typeof other !== 'object' || !other))
        return reportChoice(run, { inputs: [...values] }, value, path)
      const params = { allowed: JSON.parse(JSON.stringify(values, asJson)) }
      return run.report('invalid_value', `expected ${spelled(values)}, got ${show(value)}`, value, {
        path,
        params,
      })
    })
}

import { restyle, setKey } from '@unmarshal/core/extend'
import { type Constant, NEVER, type Scalar, type Type } from '../../model.ts'
import { isDictionary, own } from '../document/values.ts'
import { type Definitions, hintsOf, mayBeAbsent, resolved, rewrite, type Warn } from '../draft.ts'
import { passes } from '../passes.ts'
import type { Matcher } from '../patterns.ts'
import { fieldsOf } from './overlap.ts'

/** The codec would refuse the value, or source cannot hold what it decodes to. */
const MISFIT = Symbol('misfit')

const MAX_STEPS = 2000

const LEAVES: Record<string, (value: unknown) => unknown> = {
  string: (value) => (typeof value === 'string' ? value : MISFIT),
  boolean: (value) => (typeof value === 'boolean' ? value : MISFIT),
  null: (value) => (value === null ? value : MISFIT),
  number: (value) => (Number.isFinite(value) ? value : MISFIT),
  int: (value) => (Number.isSafeInteger(value) ? value : MISFIT),
  bigint: (value) =>
    typeof value === 'bigint' || Number.isSafeInteger(value) ? BigInt(value as number) : MISFIT,
}

/** What the codec of `type` would decode a wire value to. */
const decoded = (type: Type, wire: unknown, definitions: Definitions, matches: Matcher): unknown => {
  let steps = 0

  const list = (items: readonly unknown[]): unknown => (items.includes(MISFIT) ? MISFIT : items)

  const object = (entries: readonly (readonly [string, unknown])[]): unknown => {
    const result = {}
    for (const [key, value] of entries) if (value !== undefined) setKey(result, key, value)
    return entries.some(([, value]) => value === MISFIT) ? MISFIT : result
  }

  const read = (given: Type, value: unknown): unknown => {
    const type = resolved(given, definitions)
    if (++steps > MAX_STEPS) return MISFIT
    switch (type.kind) {
      case 'unknown':
        return value
      case 'leaf':
        return type.name in LEAVES ? LEAVES[type.name](value) : MISFIT
      case 'literal':
        return type.values.includes(value as Scalar) ? value : MISFIT
      case 'nullable':
        return value === null ? value : read(type.inner, value)
      case 'optional': {
        const { fallback } = hintsOf(type)
        if (value !== undefined) return read(type.inner, value)
        const inner = fallback === undefined ? MISFIT : read(type.inner, fallback)
        return inner === MISFIT ? undefined : inner
      }
      case 'checked': {
        const inner = read(type.inner, value)
        return inner !== MISFIT && passes(type.checks, inner, matches) ? inner : MISFIT
      }
      case 'union':
        return type.members.reduce(
          (found: unknown, member) => (found === MISFIT ? read(member, value) : found),
          MISFIT,
        )
      case 'array':
        return Array.isArray(value) ? list(value.map((item) => read(type.item, item))) : MISFIT
      case 'tuple': {
        if (!Array.isArray(value) || !type.items.slice(value.length).every(mayBeAbsent)) return MISFIT
        return list(value.map((item, index) => read(type.items[index] ?? type.rest ?? NEVER, item)))
      }
      case 'record': {
        const hasKey = (key: string): boolean => !type.key || read(type.key, key) !== MISFIT
        if (!isDictionary(value) || !Object.keys(value).every(hasKey)) return MISFIT
        return object(Object.entries(value).map(([key, item]) => [key, read(type.value, item)]))
      }
      case 'struct': {
        if (!isDictionary(value) || typeof type.others === 'object') return MISFIT
        if (!Object.keys(value).every((key) => fieldsOf(type).has(key))) return MISFIT
        const entries = type.fields.map(({ key, type }) => [key, read(type, own(value, key))] as const)
        // With `--camel`, the decoded value would have other keys.
        return entries.some(([key, item]) => item !== undefined && !keepsName(key)) ? MISFIT : object(entries)
      }
      default:
        return MISFIT
    }
  }

  const value = read(type, wire)
  return steps > MAX_STEPS ? MISFIT : value
}

const keepsName = (key: string): boolean => /^[a-z]\w*$/.test(key) && restyle(key, 'camelCase') === key

/** An optional field gets its default, if that fits it. */
export const applyDefaults = (definitions: Definitions, matches: Matcher, warn: Warn): Definitions =>
  rewrite(definitions, (type, original) => {
    const { node, fallback } = hintsOf(type)
    if (type.kind !== 'optional' || original.kind !== 'optional' || fallback === undefined) return type
    const value = decoded(original.inner, fallback, definitions, matches)
    if (value !== MISFIT) return { kind: 'default', inner: type.inner, value: value as Constant }
    // Many tools write `default: null` for "there is none".
    if (node && fallback !== null)
      warn(node, 'default is left out: it does not fit, or cannot be written in source')
    return { kind: 'optional', inner: type.inner }
  })

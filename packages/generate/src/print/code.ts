// An expression of the generated module, before it is laid out as text.
import type { Constant, Notes, Origin } from '../model.ts'

/** What stands above a field or a definition. Each of `remarks` becomes a line comment. */
export interface Comments extends Notes {
  readonly remarks?: readonly string[]
}

export type Entry = (Comments & { readonly key: string; readonly value: Code }) | { readonly propsOf: Code }

export type Code =
  | { readonly kind: 'import'; readonly from: Origin; readonly name: string }
  | { readonly kind: 'local'; readonly name: string }
  | {
      readonly kind: 'scalar'
      readonly value: string | number | bigint | boolean | null | RegExp | Uint8Array
    }
  | { readonly kind: 'call'; readonly callee: Code; readonly args: readonly Code[] }
  | { readonly kind: 'list'; readonly items: readonly Code[] }
  /** One that `isTall` has a line for each entry, even where all would fit on one. */
  | { readonly kind: 'object'; readonly entries: readonly Entry[]; readonly isTall?: boolean }
  | { readonly kind: 'thunk'; readonly body: Code }

export const local = (name: string): Code => ({ kind: 'local', name })

export const list = (items: readonly Code[]): Code => ({ kind: 'list', items })

export const call = (from: Origin, name: string, ...args: readonly Code[]): Code => ({
  kind: 'call',
  callee: { kind: 'import', from, name },
  args,
})

export const constant = (value: Constant): Code => {
  if (Array.isArray(value)) return list(value.map(constant))
  if (typeof value !== 'object' || value === null || value instanceof RegExp || value instanceof Uint8Array)
    return { kind: 'scalar', value }
  return {
    kind: 'object',
    entries: Object.entries(value).map(([key, part]) => ({ key, value: constant(part) })),
  }
}

// The compiler cannot infer the types of a codec that holds itself, so those are written out.
import { partsOf, type Struct, type Type } from '../model.ts'
import type { Importer } from './layout.ts'
import { claim } from './names.ts'
import { idsIn } from './order.ts'
import { restNameOf, type Scope } from './scope.ts'
import { commentsText, scalarText, typeKey } from './text.ts'

export type Side = 'value' | 'wire'

export interface Types {
  textOf(type: Type, side: Side): string
  /** The name of a recursive definition's wire type, where that is not its decoded type. */
  wireNameOf(id: string): string | undefined
}

/** The ids of the definitions whose wire type may differ from their decoded type. */
const convertingIn = (scope: Scope): Set<string> => {
  const converts = (type: Type): boolean =>
    type.kind === 'quoted' ||
    type.kind === 'composed' ||
    type.kind === 'nil' ||
    (type.kind === 'leaf' && (!type.types || type.types[0] !== type.types[1])) ||
    (type.kind === 'struct' &&
      (typeof type.others === 'object' ||
        scope.fieldsOf(type).some((field) => field.picked || field.name !== field.key))) ||
    partsOf(type).some(converts)
  const users = new Map(scope.sorted.map(({ id }) => [id, [] as string[]]))
  for (const { id, type } of scope.sorted) for (const used of idsIn(type)) users.get(used)?.push(id)
  const converting = new Set(scope.sorted.filter(({ type }) => converts(type)).map(({ id }) => id))
  // A loop over a set also visits what is added meanwhile.
  for (const id of converting) for (const user of users.get(id) ?? []) converting.add(user)
  return converting
}

export const typesOf = (scope: Scope, imported: Importer): Types => {
  const converting = convertingIn(scope)
  const wireNames = new Map(
    [...scope.recursive]
      .filter((id) => converting.has(id))
      .map((id) => [id, claim(scope.taken, `${scope.nameOf(id)}Wire`)]),
  )
  const inferred = (codec: string, side: Side): string =>
    `c.${side === 'value' ? 'TypeOf' : 'OutputOf'}<${codec}>`

  /** What a type may be beside its values: `unknown`, which swallows all else, or `undefined`. */
  const extrasOf = (held: Type, side: Side): readonly ('unknown' | 'undefined')[] => {
    const type = scope.resolve(held)
    if (type.kind === 'unknown') return ['unknown']
    if (type.kind === 'union') return type.members.flatMap((member) => extrasOf(member, side))
    if (type.kind === 'optional' || (type.kind === 'zero' && type.value === undefined))
      return ['undefined', ...extrasOf(type.inner, side)]
    const hasDefault = type.kind === 'default' || type.kind === 'zero'
    return type.kind === 'nullable' || (hasDefault && side === 'wire') ? extrasOf(type.inner, side) : []
  }

  const mayBeAbsent = (type: Type, side: Side): boolean => {
    const extras = extrasOf(type, side)
    return extras.includes('undefined') && !extras.includes('unknown')
  }

  const structText = (struct: Struct, side: Side, margin: string): string => {
    const inner = `${margin}  `
    const fields = scope.fieldsOf(struct)
    const lines = fields.map((field) => {
      const key = `${typeKey(side === 'value' ? field.name : field.key)}${mayBeAbsent(field.type, side) ? '?' : ''}`
      return `${side === 'value' ? commentsText(field, inner) : ''}${inner}${key}: ${textOf(field.type, side, inner)}\n`
    })
    const { others } = struct
    if (typeof others === 'object' && side === 'value')
      lines.push(`${inner}${restNameOf(fields)}: { [key: string]: ${textOf(others, side, inner)} }\n`)
    else if (others && others !== 'reject') lines.push(`${inner}[key: string]: unknown\n`)
    return lines.length ? `{\n${lines.join('')}${margin}}` : '{}'
  }

  const textOf = (type: Type, side: Side, margin: string): string => {
    const of = (part: Type): string => textOf(part, side, margin)
    const operand = (part: Type): string => {
      const text = of(part)
      return part.kind !== 'struct' && /[|&]/.test(text) ? `(${text})` : text
    }
    switch (type.kind) {
      case 'leaf': {
        const text = type.types?.[side === 'value' ? 0 : 1]
        if (text === undefined) return inferred(`typeof ${imported(type.from, type.name)}`, side)
        return text === 'Date' && scope.taken.has(text) ? 'globalThis.Date' : text
      }
      case 'unknown':
        return 'unknown'
      case 'literal':
        return type.values.map(scalarText).join(' | ') || 'never'
      case 'struct':
        return structText(type, side, margin)
      case 'array':
        return `${operand(type.item)}[]`
      case 'tuple': {
        const lastNeeded = type.items.findLastIndex((item) => !mayBeAbsent(item, side))
        const items = type.items.map((item, index) => (index > lastNeeded ? `${operand(item)}?` : of(item)))
        return `[${[...items, ...(type.rest ? [`...${operand(type.rest)}[]`] : [])].join(', ')}]`
      }
      case 'record': {
        const resolved = type.key && scope.resolve(type.key)
        const key =
          resolved?.kind === 'leaf' && resolved.types ? of(resolved) : type.key ? of(type.key) : 'string'
        return /^(string|number)$/.test(key)
          ? `{ [key: ${key}]: ${of(type.value)} }`
          : `c.RecordOf<${key}, ${of(type.value)}>`
      }
      case 'optional':
        return `${of(type.inner)} | undefined`
      case 'nullable':
        return `${of(type.inner)} | null`
      case 'zero':
        return type.value === undefined ? `${of(type.inner)} | undefined` : of(type.inner)
      case 'nil':
        return side === 'wire' ? `${of(type.inner)} | null` : of(type.inner)
      case 'composed':
        return of(side === 'wire' ? type.inner : type.next)
      case 'quoted':
        return side === 'wire' ? 'string' : of(type.inner)
      case 'default':
      case 'orEmpty':
      case 'checked':
        return of(type.inner)
      case 'union':
        return type.members.map(of).join(' | ') || 'never'
      case 'intersection':
        return type.members.map(operand).join(' & ')
      case 'parameter':
        throw new TypeError('a definition with parameters may not reach itself')
      case 'reference': {
        const name = scope.nameOf(type.id)
        if (type.args?.length)
          return side === 'value'
            ? `${name}<${type.args.map(of).join(', ')}>`
            : inferred(
                `ReturnType<typeof ${name}<${type.args.map((arg) => `unknown, ${of(arg)}`).join(', ')}>>`,
                side,
              )
        return side === 'value' || !converting.has(type.id)
          ? name
          : (wireNames.get(type.id) ?? inferred(`typeof ${name}`, side))
      }
    }
  }

  return { textOf: (type, side) => textOf(type, side, ''), wireNameOf: (id) => wireNames.get(id) }
}

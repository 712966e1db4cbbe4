// Go lets a type hold other values than its constants, so its codec keeps those too.
import { distinct } from '../distinct.ts'
import type { Leaf, Type, Warning } from '../model.ts'
import type { Scalar } from './built-in.ts'
import { constantsOf, evaluate, type TypedConstant } from './constants.ts'
import { type Declaration, isExported } from './syntax.ts'

/** Unexported constants beside exported ones are mostly markers, such as a count. */
const publicConstantsOf = (declaration: Declaration): readonly TypedConstant[] => {
  const all = constantsOf(declaration)
  const exported = all.filter(({ name }) => isExported(name))
  return exported.length ? exported : all
}

/** Whether integers count up, by `iota` or without a gap. Flags, units and limits do not. */
const countUp = (constants: readonly TypedConstant[]): boolean => {
  if (constants.some(({ value, isComputed }) => isComputed || typeof value !== 'bigint')) return false
  const numbers = new Set(constants.map(({ value }) => Number(value)))
  const hasGap = Math.max(...numbers) - Math.min(...numbers) >= numbers.size
  return !hasGap || constants.some(({ usesIota }) => usesIota)
}

const open = (name: string, members: string[] | Record<string, number>): Leaf => ({
  kind: 'leaf',
  from: 'enum',
  name,
  args: [members, { keepUnknown: true }],
})

/** The codec of a type whose constants are a set of choices. Its zero value is always one of them. */
export const enumFor = (
  declaration: Declaration,
  { type, zero }: Scalar,
  warnings: Warning[],
): Type | undefined => {
  const constants = publicConstantsOf(declaration)
  const known = constants.filter(
    ({ value }) => typeof value === 'string' || Number.isSafeInteger(Number(value)),
  )
  const values = known.map(({ value }) => value)
  if (known.length < 2 || !(zero === '' || (zero === 0 && countUp(known)))) return undefined
  for (const { name, place } of constants.filter((constant) => !known.includes(constant)))
    warnings.push({
      place,
      message: `the value of ${name} is not known, so it reads as an unknown ${declaration.name}`,
    })
  if (zero === '') return open('enumOf', distinct([...(values as string[]), '']))
  const members = known.map(({ name, value }) => [name, Number(value)])
  const hasZero = values.includes(0n)
  const unnamed = known.some(({ name }) => name === 'zero') ? '(zero)' : 'zero'
  const next = open('enumByValue', Object.fromEntries(hasZero ? members : [[unnamed, 0], ...members]))
  // The enum alone would keep any number as unknown.
  return { kind: 'composed', inner: type, next }
}

/** The lines of a doc comment that list the constants, where they say more than the codec does. */
export const constantsDoc = (declaration: Declaration, areInCodec: boolean): string => {
  const lines = publicConstantsOf(declaration)
    .filter(({ value, doc }) => value !== undefined && (doc || !areInCodec))
    .map(({ name, value, doc }) => {
      const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
      return `- ${name} = ${text}${doc ? `: ${doc.replace(/\s+/g, ' ')}` : ''}`
    })
  return lines.length ? ['Its constants include:', ...lines].join('\n') : ''
}

/** The names that a marshaller made by jsonenums writes. It refuses all other values. */
export const namesFor = (declaration: Declaration): Scalar | undefined => {
  const spellings = declaration.file.owner.files
    .find((file) => file.spellings.has(declaration.name))
    ?.spellings.get(declaration.name)
  if (!spellings) return undefined
  const zero = spellings.find(([, constant]) => evaluate(constant).value === 0n)?.[0]
  return {
    type: { kind: 'leaf', from: 'enum', name: 'enumOf', args: [spellings.map(([text]) => text)] },
    zero,
  }
}

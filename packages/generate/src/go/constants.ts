// The values and types of constants: https://go.dev/ref/spec#Constant_expressions.
import { basicOf, constantNamed, declarationOf, unaliased } from './scope.ts'
import type { Declaration, Expression, GoConstant, GoPackage, GoType, Value } from './syntax.ts'

export interface Evaluated {
  /** Absent where it cannot be worked out. */
  readonly value?: Value | undefined
  readonly type?: GoType | undefined
  /** Whether it comes from more than counting and adding, as bit flags and units do. */
  readonly isComputed?: boolean | undefined
}

const MAX_SHIFT = 1024n

const ON_INTEGERS: Record<string, (a: bigint, b: bigint) => bigint | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&^': (a, b) => a & ~b,
  '<<': (a, b) => (b >= 0n && b <= MAX_SHIFT ? a << b : undefined),
  '>>': (a, b) => (b >= 0n ? a >> b : undefined),
}

const ON_FRACTIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
}

const isNumeric = (value: Value | undefined): value is bigint | number =>
  typeof value === 'bigint' || typeof value === 'number'

/** A value as a type holds it: `1e3` as an integer, or `'a'` as a string. */
const converted = (value: Value | undefined, type: GoType | undefined): Value | undefined => {
  const basic = type && basicOf(type)
  if (!basic || !isNumeric(value)) return value
  if (basic.startsWith('float')) return Number(value)
  if (!Number.isInteger(Number(value))) return undefined
  if (basic !== 'string') return BigInt(value)
  return value >= 0 && value <= 0x10ffff ? String.fromCodePoint(Number(value)) : '\ufffd'
}

const binary = (operator: string, a: Value | undefined, b: Value | undefined): Value | undefined => {
  if (typeof a === 'bigint' && typeof b === 'bigint') return ON_INTEGERS[operator]?.(a, b)
  if (isNumeric(a) && isNumeric(b)) return ON_FRACTIONS[operator]?.(Number(a), Number(b))
  return typeof a === 'string' && typeof b === 'string' && operator === '+' ? a + b : undefined
}

/** In an unsigned type, `^` flips only the bits that it has. */
const unary = (operator: string, { value, type }: Evaluated): Value | undefined => {
  if (operator !== '^') return binary(operator, 0n, value)
  const [isUnsigned, bits] = /^uint(\d*)/.exec((type && basicOf(type)) ?? '') ?? []
  return binary('^', isUnsigned ? 2n ** BigInt(bits || 64) - 1n : -1n, value)
}

export const evaluate = (expression: Expression, iota = 0): Evaluated => {
  if (expression.kind === 'literal') return { value: expression.value }
  if (expression.kind === 'other') return {}
  if (expression.kind === 'name') {
    const constant = constantNamed(expression)
    return constant ? evaluated(constant) : { value: expression.name === 'iota' ? BigInt(iota) : undefined }
  }
  const [first = {}, second] = expression.operands.map((operand) => evaluate(operand, iota))
  if (expression.kind === 'call') {
    const type: GoType = { ...expression.callee, kind: 'named', args: [] }
    if (declarationOf(type)) return { ...first, type, value: converted(first.value, type) }
    return type.name === 'len' && typeof first.value === 'string'
      ? { value: BigInt(Buffer.byteLength(first.value)) }
      : {}
  }
  const { operator } = expression
  if (!second) return { ...first, value: unary(operator, first) }
  const type = first.type ?? (operator === '<<' || operator === '>>' ? undefined : second.type)
  return {
    type,
    value: binary(operator, converted(first.value, type), converted(second.value, type)),
    isComputed: first.isComputed || second.isComputed || !['+', '-'].includes(operator),
  }
}

const results = new WeakMap<GoConstant, Evaluated>()

const evaluated = (constant: GoConstant): Evaluated => {
  if (!results.has(constant)) {
    // One that is defined by itself finds this.
    results.set(constant, {})
    const result = evaluate(constant.value, constant.iota)
    const type = constant.type ?? result.type
    results.set(constant, { ...result, type, value: converted(result.value, type) })
  }
  return results.get(constant) as Evaluated
}

const hasIota = (expression: Expression): boolean =>
  'operands' in expression
    ? expression.operands.some(hasIota)
    : expression.kind === 'name' && expression.name === 'iota'

export type TypedConstant = Omit<GoConstant, 'type' | 'value'> & Evaluated & { readonly usesIota: boolean }

const tables = new WeakMap<GoPackage, Map<Declaration | undefined, TypedConstant[]>>()

/** The constants of a type in its own package, in the order of the source. */
export const constantsOf = (declaration: Declaration): readonly TypedConstant[] => {
  const { owner } = declaration.file
  let table = tables.get(owner)
  if (!table) {
    table = new Map()
    for (const constant of owner.constants.values()) {
      const { type, value, isComputed } = evaluated(constant)
      const key = type && declarationOf(unaliased(type))
      if (!table.has(key)) table.set(key, [])
      table.get(key)?.push({ ...constant, type, value, isComputed, usesIota: hasIota(constant.value) })
    }
    tables.set(owner, table)
  }
  return table.get(declaration) ?? []
}

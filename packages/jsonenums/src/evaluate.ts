import type TypeScript from 'typescript'
import { ts } from './compiler.ts'

export type Checker = TypeScript.TypeChecker

export const literalOf = (type: TypeScript.Type): string | number | undefined =>
  type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
}

const UNARY: Partial<Record<TypeScript.SyntaxKind, (a: number) => number>> = {
  [ts.SyntaxKind.TildeToken]: (a) => ~a,
  [ts.SyntaxKind.MinusToken]: (a) => -a,
  [ts.SyntaxKind.PlusToken]: (a) => a,
}

/** The expression that a name stands for, if it is a constant or a property of an `as const` object. */
const definitionOf = (checker: Checker, node: TypeScript.Expression): TypeScript.Expression | undefined => {
  const named = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node)
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named
  const declaration = symbol?.valueDeclaration
  if (declaration && ts.isVariableDeclaration(declaration))
    return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined
  const owner = declaration?.parent.parent
  const isFrozen = owner && ts.isAsExpression(owner) && ts.isConstTypeReference(owner.type)
  return isFrozen ? initializerOf(declaration) : undefined
}

export const initializerOf = (node: TypeScript.Node | undefined): TypeScript.Expression | undefined =>
  node &&
  (ts.isPropertyAssignment(node)
    ? node.initializer
    : ts.isShorthandPropertyAssignment(node)
      ? node.name
      : undefined)

/** The compiler works out `1 << 2` in an enum, but in an object its type is only `number`. */
export const evaluate = (
  checker: Checker,
  node: TypeScript.Expression | undefined,
  open: readonly TypeScript.Node[] = [],
): string | number | undefined => {
  // A constant may be defined by itself.
  if (!node || open.includes(node)) return undefined
  const valueIn = (part: TypeScript.Expression | undefined): string | number | undefined =>
    evaluate(checker, part, [...open, node])
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return valueIn(node.expression)
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = valueIn(node.operand)
    return typeof operand === 'number' ? UNARY[node.operator]?.(operand) : undefined
  }
  if (!ts.isBinaryExpression(node))
    return literalOf(checker.getTypeAtLocation(node)) ?? valueIn(definitionOf(checker, node))
  const [a, b, operator] = [valueIn(node.left), valueIn(node.right), node.operatorToken.getText()]
  if (typeof a === 'number' && typeof b === 'number') return OPERATORS[operator]?.(a, b)
  return operator === '+' && a !== undefined && b !== undefined ? `${a}${b}` : undefined
}

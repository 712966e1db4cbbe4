import type TypeScript from 'typescript'
import { failureAt, ts } from './compiler.ts'
import { type Tags, tagsOf } from './doc-tags.ts'
import { type Checker, evaluate, initializerOf, literalOf } from './evaluate.ts'
import type { Found } from './find-type.ts'

export interface Member extends Tags {
  readonly name: string
  readonly value: string | number
  readonly node: TypeScript.Node
}

const constant = (
  node: TypeScript.Node,
  owner: string,
  name: string,
  value: Member['value'] | undefined,
  advice = '',
): Member => {
  if (value === undefined)
    throw failureAt(node, `${owner}.${name} is not a constant string or number${advice}`)
  return { name, value, node, ...tagsOf(node) }
}

const ofEnum = (checker: Checker, { name, symbol }: Found): Member[] =>
  (symbol.declarations ?? [])
    .filter(ts.isEnumDeclaration)
    .flatMap((declaration) => declaration.members)
    .map((member) =>
      constant(
        member,
        name,
        checker.getSymbolAtLocation(member.name)?.name ?? member.name.getText(),
        checker.getConstantValue(member),
        member.initializer ? '' : '; give it a value',
      ),
    )

const ofObject = (checker: Checker, { name, symbol, declaration }: Found): Member[] => {
  const type = checker.getTypeOfSymbol(symbol)
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return []
  const isConst = /\bas\s+const\b/.test(declaration.getText())
  return type.getProperties().map((property) => {
    const node = property.declarations?.[0] ?? declaration
    const computed = (): Member['value'] | undefined =>
      isConst ? evaluate(checker, initializerOf(node)) : undefined
    return constant(
      node,
      name,
      property.name,
      literalOf(checker.getTypeOfSymbol(property)) ?? computed(),
      isConst ? '' : '; add "as const"',
    )
  })
}

/** Follows the source, as the compiler's own order of a union depends on what else it has seen. */
const ofUnion = (
  checker: Checker,
  owner: string,
  node: TypeScript.TypeNode,
  from: number,
  seen = new Set<TypeScript.Node>(),
): Member[] => {
  if (seen.has(node)) return []
  seen.add(node)
  if (ts.isParenthesizedTypeNode(node)) return ofUnion(checker, owner, node.type, from, seen)
  if (ts.isUnionTypeNode(node))
    return node.types.flatMap((part, index) =>
      ofUnion(checker, owner, part, node.types[index - 1]?.end ?? from, seen),
    )
  const type = checker.getTypeFromTypeNode(node)
  const alias =
    ts.isTypeReferenceNode(node) && !node.typeArguments
      ? type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration)
      : undefined
  if (alias && !alias.typeParameters) return ofUnion(checker, owner, alias.type, alias.name.end, seen)
  const parts = type.isUnion() ? type.types : [type]
  const texts = parts.map((part) => {
    if (part.isStringLiteral()) return part.value
    throw failureAt(node, `${owner} holds ${checker.typeToString(part)}, which is not a constant string`)
  })
  return texts.sort().map((text) => ({
    name: text,
    value: text,
    node,
    ...tagsOf(node, texts.length > 1 ? node.getStart() : from),
  }))
}

/** The members in the order of the source, and the type of their values as the generated file can write it. */
export const membersOf = (checker: Checker, found: Found): { members: Member[]; valueType: string } => {
  const { name, symbol, declaration } = found
  const isObject = symbol.flags & ts.SymbolFlags.Variable
  const members =
    symbol.flags & ts.SymbolFlags.Enum
      ? ofEnum(checker, found)
      : isObject
        ? ofObject(checker, found)
        : ts.isTypeAliasDeclaration(declaration)
          ? ofUnion(checker, name, declaration.type, declaration.name.end)
          : []
  if (!members.length)
    throw failureAt(
      declaration,
      `${name} has no members; expected an enum, an "as const" object or a union of string literals`,
    )
  return {
    members: members.filter(
      (member, index) => members.findIndex((other) => other.name === member.name) === index,
    ),
    valueType: isObject ? `(typeof ${name})[keyof typeof ${name}]` : name,
  }
}

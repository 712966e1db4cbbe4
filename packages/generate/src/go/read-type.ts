import type { Node } from 'web-tree-sitter'
import { notesOf } from './comments.ts'
import { integerOf, jsonTagIn, runeOf, unquoted } from './literals.ts'
import { namesIn, part, partsIn } from './parser.ts'
import type { Expression, GoField, GoFile, GoType, Name, Named, Value } from './syntax.ts'

export const placeOf = (node: Node, file: GoFile): string => `${file.path}:${node.startPosition.row + 1}`

/** Reads `Name` or `pkg.Name`. */
const readName = (node: Node, file: GoFile): Name => {
  const [name, qualifier] = node.namedChildCount
    ? partsIn(node)
        .map(({ text }) => text)
        .reverse()
    : [node.text]
  return { name, qualifier, file, place: placeOf(node, file) }
}

const literal = (value: Value | undefined): Expression =>
  value === undefined || Number.isNaN(value) ? { kind: 'other' } : { kind: 'literal', value }

export const readExpression = (node: Node, file: GoFile): Expression => {
  const operandsOf = (parent: Node): Expression[] => partsIn(parent).map((each) => readExpression(each, file))
  switch (node.type) {
    case 'int_literal':
      return literal(integerOf(node.text))
    case 'float_literal':
      return literal(Number(node.text.replaceAll('_', '')))
    case 'rune_literal':
      return literal(runeOf(node.text))
    case 'raw_string_literal':
    case 'interpreted_string_literal':
      return literal(unquoted(node.text))
    case 'true':
    case 'false':
      return literal(node.type === 'true')
    case 'iota':
    case 'identifier':
    case 'selector_expression':
      return { kind: 'name', ...readName(node, file) }
    case 'parenthesized_expression':
      return operandsOf(node)[0]
    case 'unary_expression':
    case 'binary_expression':
      return { kind: 'operation', operator: part(node, 'operator').text, operands: operandsOf(node) }
    case 'call_expression':
      return {
        kind: 'call',
        callee: readName(part(node, 'function'), file),
        operands: operandsOf(part(node, 'arguments')),
      }
    default:
      return { kind: 'other' }
  }
}

const readFields = (node: Node, file: GoFile, parameters: readonly string[]): GoField[] => {
  const type = readType(part(node, 'type'), file, parameters)
  const tag = jsonTagIn(unquoted(node.childForFieldName('tag')?.text ?? '""') ?? '')
  const common = { tag, place: placeOf(node, file), ...notesOf(node) }
  const names = namesIn(node)
  if (names.length) return names.map((name) => ({ ...common, name, type, isEmbedded: false }))
  const embedded: GoType = node.firstChild?.type === '*' ? { kind: 'pointer', item: type } : type
  return [{ ...common, name: (type as Named).name, type: embedded, isEmbedded: true }]
}

/** `parameters` are the type parameters in scope. */
export const readType = (node: Node, file: GoFile, parameters: readonly string[]): GoType => {
  const read = (child: Node): GoType => readType(child, file, parameters)
  switch (node.type) {
    case 'type_identifier':
    case 'qualified_type':
      return parameters.includes(node.text)
        ? { kind: 'parameter', name: node.text }
        : { kind: 'named', ...readName(node, file), args: [] }
    case 'generic_type':
      return {
        kind: 'named',
        ...readName(part(node, 'type'), file),
        args: partsIn(part(node, 'type_arguments')).map(read),
      }
    case 'parenthesized_type':
    case 'type_elem':
      return read(partsIn(node)[0])
    case 'pointer_type':
      return { kind: 'pointer', item: read(partsIn(node)[0]) }
    case 'slice_type':
      return { kind: 'slice', item: read(part(node, 'element')) }
    case 'array_type':
      return {
        kind: 'array',
        item: read(part(node, 'element')),
        length: readExpression(part(node, 'length'), file),
      }
    case 'map_type':
      return { kind: 'map', key: read(part(node, 'key')), item: read(part(node, 'value')) }
    case 'struct_type':
      return {
        kind: 'struct',
        fields: partsIn(partsIn(node)[0]).flatMap((field) => readFields(field, file, parameters)),
      }
    case 'interface_type':
      return {
        kind: 'interface',
        methods: partsIn(node).flatMap((each) => (each.type === 'method_elem' ? namesIn(each) : [])),
        embedded: partsIn(node).flatMap((each) => (each.type === 'type_elem' ? [read(each)] : [])),
      }
    default:
      return { kind: 'unwritable', text: node.type === 'channel_type' ? 'a channel' : 'a function' }
  }
}

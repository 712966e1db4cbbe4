import { Failure } from '@unmarshal/command'
import { show } from '@unmarshal/core/extend'
import type { Node, Parser, Tree } from 'web-tree-sitter'
import type { Notes } from '../model.ts'
import { notesOf } from './comments.ts'
import { unquoted } from './literals.ts'
import { namesIn, part, partsIn } from './parser.ts'
import { placeOf, readExpression, readType } from './read-type.ts'
import type { GoFile, GoPackage } from './syntax.ts'

/** The comment above `type (` or `const (` is about the group, unless that has only one member. */
const notesIn = (group: Node, specs: readonly Node[], spec: Node): Notes =>
  specs.length === 1 ? notesOf(group, spec) : notesOf(spec)

const readTypes = (group: Node, file: GoFile): void => {
  const specs = partsIn(group)
  for (const spec of specs) {
    const parameters = partsIn(spec.childForFieldName('type_parameters')).flatMap(namesIn)
    file.types.push({
      name: part(spec, 'name').text,
      isAlias: spec.type === 'type_alias',
      parameters,
      type: readType(part(spec, 'type'), file, parameters),
      file,
      place: placeOf(spec, file),
      ...notesIn(group, specs, spec),
    })
  }
}

/** In `const (A Role = "a"; B = "b")`, Go leaves `B` without a type, but it is meant and used as a `Role`. */
const sharedTypeOf = (specs: readonly Node[]): Node | undefined => {
  const [first, ...later] = specs.map((spec) => spec.childForFieldName('type'))
  const areStrings = specs.every((spec) =>
    partsIn(spec.childForFieldName('value')).every(({ type }) => type.endsWith('string_literal')),
  )
  return first && areStrings && !later.some(Boolean) ? first : undefined
}

const readConstants = (group: Node, file: GoFile): void => {
  // A line without values repeats the last that had some.
  let pattern: Node | undefined
  const specs = partsIn(group)
  const shared = sharedTypeOf(specs)
  for (const [iota, spec] of specs.entries()) {
    if (spec.childForFieldName('value')) pattern = spec
    const type = pattern?.childForFieldName('type') ?? shared
    const values = partsIn(pattern?.childForFieldName('value') ?? null)
    for (const [index, name] of namesIn(spec).entries())
      file.constants.push({
        name,
        type: type ? readType(type, file, []) : undefined,
        value: values[index] ? readExpression(values[index], file) : { kind: 'other' },
        iota,
        place: placeOf(spec, file),
        ...notesIn(group, specs, spec),
      })
  }
}

const readMethod = (node: Node, file: GoFile): void => {
  const receiver = partsIn(part(node, 'receiver'))[0]?.childForFieldName('type')?.text ?? ''
  file.methods.push({
    receiver: /[\p{L}\p{N}_]+/u.exec(receiver)?.[0] ?? '',
    name: part(node, 'name').text,
    needsPointer: receiver.includes('*'),
    place: placeOf(node, file),
  })
}

/** jsonenums writes `var _PillNameToValue = map[string]Pill{"Placebo": Placebo}` beside its methods. */
const readSpellings = (group: Node, file: GoFile): void => {
  for (const spec of partsIn(group).flatMap((each) => (each.type === 'var_spec' ? each : partsIn(each)))) {
    const [, type] = /^_(.+)NameToValue$/.exec(namesIn(spec)[0]) ?? []
    if (!type) continue
    const entries = spec.descendantsOfType('keyed_element').map((entry) => {
      const [text, constant] = partsIn(entry).map((side) => readExpression(partsIn(side)[0], file))
      return text.kind === 'literal' ? ([String(text.value), constant] as const) : undefined
    })
    if (entries.length && entries.every((entry) => entry !== undefined)) file.spellings.set(type, entries)
  }
}

const READERS: Record<string, (node: Node, file: GoFile) => void> = {
  package_clause(node, file) {
    file.packageName = partsIn(node)[0].text
  },
  import_declaration(node, file) {
    for (const spec of node.descendantsOfType('import_spec'))
      file.imports.push({
        name: spec.childForFieldName('name')?.text,
        path: unquoted(part(spec, 'path').text) ?? '',
      })
  },
  type_declaration: readTypes,
  const_declaration: readConstants,
  var_declaration: readSpellings,
  method_declaration: readMethod,
  function_declaration() {},
}

/** A body that is closed and has swallowed no declaration does not matter, and may be newer Go than the grammar. */
const isHarmless = (node: Node): boolean =>
  node.type === 'block' && !node.lastChild?.isMissing && !/^(?:func|type|const|var)\b/m.test(node.text)

const faultIn = (node: Node): Node | undefined => {
  if (!node.hasError || isHarmless(node)) return undefined
  for (const child of node.children) {
    const fault = faultIn(child)
    if (fault) return fault
  }
  // What is left is a missing line end. The grammar wants one before the `)` of constants, where Go does not.
  const lacksLineEnd = node.type !== 'const_declaration' && !node.children.some((child) => child.hasError)
  return node.isError || node.isMissing || lacksLineEnd ? node : undefined
}

/** Throws a `Failure` at the first syntax error. */
export const readFile = (parser: Parser, path: string, text: string, owner: GoPackage): GoFile => {
  const file: GoFile = {
    path,
    owner,
    packageName: '',
    imports: [],
    types: [],
    constants: [],
    methods: [],
    spellings: new Map(),
  }
  // Go drops carriage returns from raw strings too, and the grammar needs the last line to end.
  const tree = parser.parse(`${text.replace(/^\ufeff/, '').replaceAll('\r', '')}\n`) as Tree
  try {
    const nodes = partsIn(tree.rootNode)
    // The grammar also takes statements outside a function.
    const fault = faultIn(tree.rootNode) ?? nodes.find((node) => !Object.hasOwn(READERS, node.type))
    if (fault) {
      const cause = fault.isMissing
        ? `: expected ${show(fault.type)}`
        : ` at ${show(fault.text.trim().split('\n')[0])}`
      throw new Failure(`${placeOf(fault, file)}: syntax error${cause}`)
    }
    for (const node of nodes) READERS[node.type](node, file)
    return file
  } finally {
    tree.delete()
  }
}

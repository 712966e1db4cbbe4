import { type Definition, type Model, partsOf, type Type } from '../model.ts'
import type { Code } from './code.ts'
import { codecsOf, OR_NIL, OR_ZERO, remarksOn } from './codecs.ts'
import { importsOf } from './imports.ts'
import { layoutWith } from './layout.ts'
import { claim, codecName } from './names.ts'
import { scopeOf } from './scope.ts'
import { commentsText } from './text.ts'
import { typesOf } from './types.ts'

export interface PrintOptions {
  /** Gives the decoded fields camel-case names. */
  readonly camel?: boolean | undefined
  /** What stands before the name of one of our packages in an import. */
  readonly modulePrefix?: string | undefined
}

const OR_ZERO_SOURCE = `/** As in Go, an absent key or \`null\` gives the zero value. */
const ${OR_ZERO} = <C extends c.CodecLike>(codec: C, zero: Exclude<c.TypeOf<C>, undefined>) =>
  c.absentIf([null], c.withDefault(codec, zero))
`

const OR_NIL_SOURCE = `/** Go writes a nil slice or map as \`null\`, which reads as an empty one. */
const ${OR_NIL} = <A, O>(codec: c.Codec<A, O>, empty: () => NoInfer<A>): c.Codec<A, O | null> =>
  c.pipe(
    c.nullable(codec),
    c.map<A | null, A>({ is: codec.is, decode: (value) => value ?? empty(), encode: (value) => value }),
  )
`

/** The module's own functions, each after the kind that needs it where that has a `value`. */
const HELPERS = [
  ['zero', OR_ZERO_SOURCE],
  ['nil', OR_NIL_SOURCE],
] as const

const needs = (kind: Type['kind'], type: Type): boolean =>
  (type.kind === kind && 'value' in type && type.value !== undefined) ||
  partsOf(type).some((part) => needs(kind, part))

/** One TypeScript module, in which each definition is a codec and a type of one name. */
export const print = (
  model: Model,
  { camel = false, modulePrefix = '@unmarshal/' }: PrintOptions = {},
): string => {
  const scope = scopeOf(model, camel)
  scope.taken.add('c').add(OR_ZERO).add(OR_NIL)
  const imports = importsOf(scope.taken, modulePrefix)
  const layOut = layoutWith(imports.imported)
  const types = typesOf(scope, imports.imported)
  const parameterNames = new Map<string, string>()
  const parameterName = (wanted: string): string => {
    if (!parameterNames.has(wanted)) parameterNames.set(wanted, claim(scope.taken, codecName(wanted)))
    return parameterNames.get(wanted) as string
  }

  const constText = (head: string, code: Code): string => `${head}${layOut(code, '', head.length)}\n`

  const plain = (name: string, code: Code): string =>
    `${constText(`export const ${name} = `, code)}export type ${name} = c.TypeOf<typeof ${name}>\n`

  const generic = (name: string, code: Code, parameters: readonly string[]): string => {
    const pairs = parameters.map((parameter) => `${parameter}, ${parameterName(`${parameter}Wire`)}`)
    const args = parameters.map((parameter, index) => `${parameter}: c.Codec<${pairs[index]}>`)
    const instance = `${name}<${parameters.map((parameter) => `${parameter}, unknown`).join(', ')}>`
    return (
      `export const ${name} = <${pairs.join(', ')}>(${args.join(', ')}) =>\n  ${layOut(code, '  ', 2)}\n` +
      `export type ${name}<${parameters.join(', ')}> = c.TypeOf<ReturnType<typeof ${instance}>>\n`
    )
  }

  const recursive = (name: string, code: Code, { id, type }: Definition): string => {
    const wire = types.wireNameOf(id)
    return (
      constText(`export const ${name}: c.Codec<${name}${wire ? `, ${wire}` : ''}> = `, code) +
      `export type ${name} = ${types.textOf(type, 'value')}\n` +
      (wire ? `export type ${wire} = ${types.textOf(type, 'wire')}\n` : '')
    )
  }

  const blocks = [...codecsOf(scope, parameterName)].map(([definition, code]) => {
    const { id, parameters, type } = definition
    const name = scope.nameOf(id)
    const text = parameters?.length
      ? generic(
          name,
          code,
          parameters.map((parameter) => parameterName(parameter)),
        )
      : scope.recursive.has(id)
        ? recursive(name, code, definition)
        : plain(name, code)
    return commentsText({ ...definition, remarks: remarksOn(type) }, '') + text
  })
  const helpers = HELPERS.flatMap(([kind, source]) =>
    model.definitions.some(({ type }) => needs(kind, type)) ? source : [],
  )
  return [imports.text(), ...helpers, ...blocks].join('\n')
}

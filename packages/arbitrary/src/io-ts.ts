import * as c from '@unmarshal/core'
import { type Description, descriptionOf, foreignCodecOf, onceEach, printable } from '@unmarshal/core/extend'
import type { Context } from './context.ts'
import { NoValue } from './no-value.ts'

/** The members by which the codecs of io-ts show their structure. */
interface Shown extends c.CodecLike<never> {
  readonly _tag?: string
  readonly value: c.Literal
  readonly keys: object
  readonly type: Shown
  readonly types: readonly Shown[]
  readonly props: Readonly<Record<string, Shown>>
  readonly domain: Shown
  readonly codomain: Shown
}

const keysOf = (type: Shown): string[] | undefined => {
  if (type._tag === 'LiteralType') return [String(type.value)]
  if (type._tag === 'KeyofType') return Object.keys(type.keys)
  const members = type._tag === 'UnionType' ? type.types.map(keysOf) : [undefined]
  return members.includes(undefined) ? undefined : (members as string[][]).flat()
}

/** In io-ts, a record over listed keys needs them all. */
const recordLike = ({ domain, codomain }: Shown): c.CodecLike => {
  const keys = keysOf(domain)
  return keys ? c.struct(Object.fromEntries(keys.map((key) => [key, codomain]))) : c.record(domain, codomain)
}

const oneOf = ([first, ...others]: readonly c.Literal[]): c.CodecLike =>
  first === undefined ? c.never : c.literal(first, ...others)

const LIKE: Readonly<Record<string, (type: Shown) => c.CodecLike>> = {
  StringType: () => c.string,
  NumberType: () => c.number,
  BigIntType: () => c.bigint,
  BooleanType: () => c.boolean,
  NullType: () => c.null,
  UndefinedType: () => c.optional(c.never),
  VoidType: () => c.optional(c.never),
  NeverType: () => c.never,
  UnknownType: () => c.unknown,
  AnyType: () => c.unknown,
  AnyArrayType: () => c.array(c.unknown),
  AnyDictionaryType: () => c.record(c.string, c.unknown),
  LiteralType: ({ value }) => oneOf([value]),
  KeyofType: ({ keys }) => oneOf(Object.keys(keys)),
  RefinementType: ({ name, type }) => (/^Int(eger)?$/.test(name) ? c.int : type),
  ReadonlyType: ({ type }) => type,
  ExactType: ({ type }) => type,
  RecursiveType: (recursive) => c.lazy(() => recursive.type),
  ArrayType: ({ type }) => c.array(type),
  ReadonlyArrayType: ({ type }) => c.array(type),
  TupleType: ({ types }) => c.tuple(types),
  InterfaceType: ({ props }) => c.struct(props),
  PartialType: ({ props }) => c.partial(c.struct(props)),
  DictionaryType: recordLike,
  UnionType: ({ types }) => c.union(types),
  IntersectionType: ({ types }) => c.intersection(types),
}

const translated = onceEach((type: Shown) => descriptionOf(LIKE[type._tag as string](type)))

/** A node of ours that reads about what a node of io-ts does, if that shows its structure. */
export const translationOf = (node: Description): Description | undefined => {
  const type = foreignCodecOf(node) as unknown as Shown | undefined
  return type && Object.hasOwn(LIKE, String(type._tag)) ? translated(type) : undefined
}

export const fromIoTs = (node: Description, context: Context): Description => {
  const translation = translationOf(node)
  if (translation) return translation
  throw new NoValue(context, 'opaque', `cannot make a value of ${printable(node.name)}`)
}

import {
  type CodecLike,
  type Field,
  type Props,
  partial,
  type Struct,
  type StructLike,
  struct,
  type Takes,
  type WiderInput,
} from '@unmarshal/core'
import {
  codecOf,
  type Description,
  descriptionOf,
  isKind,
  mapParts,
  partsOf,
  reshape,
} from '@unmarshal/core/extend'
import { toField } from './at.ts'
import { mapOwnStructs, rekey } from './rekey.ts'

/** A struct with the fields `P`, whose keys lie in the parent object behind `Prefix`. */
export interface Inline<in out P extends Props, in out Prefix extends string> extends Field {
  readonly _A: Struct<P>['_A']
  readonly _O: Prefixed<Struct<P>['_O'], Prefix>
  readonly _path: []
  readonly _input?: Takes<Prefixed<WiderInput<Struct<P>>, Prefix>>
  readonly _inline: [P, Prefix]
}

type Prefixed<O, Prefix extends string> = O extends unknown
  ? { [K in keyof O as `${Prefix}${K & string}`]: O[K] }
  : never

/** What lies in the parent for this wire type. Of an absent struct, no key does. */
type InParent<O, Prefix extends string> = undefined extends O
  ? Partial<Prefixed<NonNullable<O>, Prefix>>
  : Prefixed<O, Prefix>

/** An optional struct, or a choice among structs, whose keys lie in the parent object behind `Prefix`. */
export interface Inlined<C extends CodecLike, Prefix extends string>
  extends Field<C['_A'], InParent<C['_O'], Prefix>, [], InParent<WiderInput<C>, Prefix>> {
  readonly _inlined: true
}

/** Throws unless all that gets the parent object is structs, as their keys must be known now. */
const requireStructs = (description: Description): void => {
  if (isKind(description, 'struct')) return
  const isPassing = isKind(
    description,
    'union',
    'taggedUnion',
    'intersection',
    'optional',
    'default',
    'rules',
    'transform',
  )
  if (!isPassing)
    throw new TypeError(
      `inline needs a struct, an optional one, or a union of structs, got ${description.name}`,
    )
  partsOf(description).forEach(requireStructs)
}

const toInlined = (struct: Description, prefix: string): Description =>
  descriptionOf(
    reshape(codecOf(struct), ({ fields, unknownKeys }) => {
      if (unknownKeys === 'keep' || fields.some((field) => field.rest))
        throw new TypeError('an inlined struct cannot collect unknown keys; let the outer struct do that')
      return { fields: rekey(fields, (key) => prefix + key), unknownKeys: 'strip' }
    }),
  )

const inParent = (description: Description): Field => toField({ sources: [{ path: [], description }] })

/** The parent object is never absent. So where the codec may be, it is when none of its keys is there. */
const absentWithoutKeys = (description: Description): Description => {
  if (isKind(description, 'rules', 'transform')) return mapParts(description, absentWithoutKeys)
  if (!isKind(description, 'optional', 'default')) return description
  // That is what `partial` does with an inlined field.
  const asOptional = (part: Description): Description =>
    partsOf(descriptionOf(partial(struct({ part: inParent(part) }))))[0]
  return isKind(description, 'optional')
    ? asOptional(partsOf(description)[0])
    : mapParts(description, asOptional)
}

/** For an optional struct, which is absent when none of its keys is there, or a union of structs. */
export function inline<C extends CodecLike<object | undefined>, const Prefix extends string = ''>(
  codec: C & { readonly props?: undefined },
  options?: { readonly prefix?: Prefix },
): Inlined<C, NoInfer<Prefix>>
/**
 * A field whose own fields are read from the parent object: flat on the wire, nested in the program.
 * The parent decides what happens to unknown keys.
 *
 * @example
 * const Order = c.struct({ billing: inline(c.struct({ city: c.string }), { prefix: 'billing_' }) })
 * c.decodeOrThrow(Order, { billing_city: 'Oslo' }) // => { billing: { city: 'Oslo' } }
 */
export function inline<P extends Props, const Prefix extends string = ''>(
  struct: StructLike<P>,
  options?: { readonly prefix?: Prefix },
): Inline<P, NoInfer<Prefix>>
export function inline(codec: unknown, { prefix = '' }: { readonly prefix?: string } = {}): unknown {
  const description = descriptionOf(codec as CodecLike)
  requireStructs(description)
  return inParent(absentWithoutKeys(mapOwnStructs(description, (own) => toInlined(own, prefix))))
}

import type { Field, Props, Struct, StructLike } from '@unmarshal/core'
import { descriptionOf, reshape } from '@unmarshal/core/extend'
import { toField } from './at.ts'
import { rekey } from './rekey.ts'

/** A struct with the fields `P`, whose keys lie in the parent object behind `Prefix`. */
export interface Inline<in out P extends Props, in out Prefix extends string> extends Field {
  readonly _A: Struct<P>['_A']
  readonly _O: Prefixed<Struct<P>['_O'], Prefix>
  readonly _path: []
  readonly _inline: [P, Prefix]
}

type Prefixed<O, Prefix extends string> = { [K in keyof O as `${Prefix}${K & string}`]: O[K] }

/**
 * A field whose own fields are read from the parent object: flat on the wire, nested in the program.
 * The parent decides what happens to unknown keys.
 *
 * @example
 * const Order = c.struct({ billing: inline(c.struct({ city: c.string }), { prefix: 'billing_' }) })
 * c.decodeOrThrow(Order, { billing_city: 'Oslo' }) // => { billing: { city: 'Oslo' } }
 */
export const inline = <P extends Props, const Prefix extends string = ''>(
  struct: StructLike<P>,
  { prefix = '' as Prefix }: { readonly prefix?: Prefix } = {},
): Inline<P, NoInfer<Prefix>> => {
  const description = descriptionOf(
    reshape(struct, ({ fields, unknownKeys }) => {
      if (unknownKeys === 'keep' || fields.some((field) => field.rest))
        throw new TypeError('an inlined struct cannot collect unknown keys; let the outer struct do that')
      return { fields: rekey(fields, (key) => prefix + key), unknownKeys: 'strip' }
    }),
  )
  return toField({ sources: [{ path: [], description }] })
}

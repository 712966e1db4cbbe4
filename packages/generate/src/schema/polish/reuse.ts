// The conversion merges `allOf` into flat types. These steps refer to the named schemas again, where that means the same.

import type { Field, Struct, Type } from '../../model.ts'
import { type Definitions, fingerprinter, hintsOf, rewrite } from '../draft.ts'
import { fieldsOf } from './overlap.ts'

/** A type that came out the same as one of its sources becomes a reference to that. */
export const referToSources = (definitions: Definitions): Definitions => {
  const fingerprint = fingerprinter()
  return rewrite(definitions, (type, original) => {
    // A merge that holds itself has become a definition of its own.
    const merged = original.kind === 'reference' ? (definitions.get(original.id)?.type as Type) : original
    const id = hintsOf(original).sources?.find((id) => {
      const source = definitions.get(id)?.type as Type
      return source !== merged && fingerprint(source) === fingerprint(merged)
    })
    return id === undefined || type.kind === 'unknown' ? type : { kind: 'reference', id }
  })
}

/** A struct spreads those of its sources that spare it a field, and bring in no key that it lacks. */
export const extendSources = (definitions: Definitions): Definitions => {
  const fingerprint = fingerprinter()
  const isSame = (a: Field | undefined, b: Field): boolean =>
    !!a && fingerprint(a.type) === fingerprint(b.type) && a.doc === b.doc && a.deprecated === b.deprecated

  const extend = (struct: Struct, original: Struct): Struct => {
    const { sources = [] } = hintsOf(original)
    const own = new Map(original.fields.map((field) => [field.key, field]))
    const inherited = new Map<string, Field>()
    let bases: { id: string; keys: string[] }[] = []
    for (const id of sources) {
      const base = definitions.get(id)?.type as Type
      if (base.kind !== 'struct' || typeof base.others === 'object') continue
      // A base is made of fewer schemas than what extends it. So no struct extends itself, even by way of others.
      if ((hintsOf(base).sources?.length ?? 0) >= sources.length) continue
      const keys = base.fields.map(({ key }) => key)
      const helps = base.fields.some(
        (field) => !inherited.has(field.key) && isSame(own.get(field.key), field),
      )
      if (!helps || !keys.every((key) => own.has(key))) continue
      // An earlier base is of no more use if this one has all its keys.
      bases = [
        ...bases.filter((earlier) => !earlier.keys.every((key) => fieldsOf(base).has(key))),
        { id, keys },
      ]
      for (const field of base.fields) inherited.set(field.key, field)
    }
    const fields = struct.fields.filter(({ key }) => !isSame(inherited.get(key), own.get(key) as Field))
    return bases.length ? { ...struct, bases: bases.map(({ id }) => id), fields } : struct
  }

  return rewrite(definitions, (type, original) =>
    type.kind === 'struct' ? extend(type, original as Struct) : type,
  )
}

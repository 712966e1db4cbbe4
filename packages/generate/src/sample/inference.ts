import { LargeKeyMap } from '@unmarshal/core/extend'
import { BOOLEAN, type Definition, type Field, type Model, type Type, type Warning } from '../model.ts'
import { codecName } from '../print/names.ts'
import { areRecords } from './guess-record.ts'
import { descendantsOf } from './guess-recursion.ts'
import { guessTag } from './guess-tag.ts'
import { columnsOf, type Entries, isObject } from './objects.ts'
import { inside, type Place, underKey } from './place.ts'
import { numberTypesOf, stringTypeOf } from './scalars.ts'

export interface Inference {
  /** A type that takes all these values. `undefined` stands for an absent one. */
  typeOf(values: readonly unknown[], place: Place): Type
  /** Gives a type a name. Types that are the same share one. */
  define(type: Type, place: Place): Type
  /** The model in which this type comes first, under the name of the root. */
  modelOf(type: Type): Model
}

/** Lets a type be `null` or absent, where some of these values are. */
export const withGaps = (type: Type, values: readonly unknown[]): Type => {
  if (type.kind === 'unknown' && !values.includes(undefined)) return type
  const inner: Type =
    values.includes(null) && type.kind !== 'unknown' ? { kind: 'nullable', inner: type } : type
  return values.includes(undefined) ? { kind: 'optional', inner } : inner
}

/** Keys that would make a name that hides JavaScript's own. */
const GLOBALS = [
  'Array',
  'Boolean',
  'Date',
  'Error',
  'Function',
  'Map',
  'Number',
  'Object',
  'Promise',
  'Record',
  'Set',
  'String',
]

export const inference = (root: Place): Inference => {
  const definitions: Definition[] = []
  const warnings: Warning[] = []
  const names = new Set([root.name, ...GLOBALS])
  const shared = new LargeKeyMap<string, Type>()
  /** The type of each object that lies below another of its sort. */
  const recurring = new Map<Entries, Type>()
  let lastId = 0

  const unknownAt = ({ path }: Place, why: string): Type => {
    warnings.push({ place: path, message: `${why}, so it is unknown` })
    return { kind: 'unknown', why }
  }

  const add = (id: string, type: Type, place: Place): Type => {
    const name =
      names.has(place.name) && !place.name.startsWith(place.owner) ? place.owner + place.name : place.name
    names.add(name)
    definitions.push({ id, name, type })
    return { kind: 'reference', id }
  }

  const define = (type: Type, place: Place): Type => {
    const text = JSON.stringify(type)
    if (!shared.has(text)) shared.set(text, add(String(++lastId), type, place))
    return shared.get(text) as Type
  }

  const structOf = (objects: readonly Entries[], place: Place, tag?: Field): Type => {
    const fields = [...columnsOf(objects)].map(([key, column]): Field => {
      if (key === tag?.key) return tag
      return {
        key,
        type: typeOf(column.length < objects.length ? [...column, undefined] : column, underKey(place, key)),
      }
    })
    return { kind: 'struct', fields }
  }

  const structOrUnionOf = (objects: readonly Entries[], place: Place): Type => {
    const tag = guessTag(objects, columnsOf(objects))
    if (!tag) return structOf(objects, place)
    const members = [...tag.groups].map(([word, group]) => {
      const name = codecName(word)
      const member = {
        ...place,
        name: /[a-z][A-Z]/.test(name) ? name : name + place.name,
        owner: place.owner,
      }
      return define(
        structOf(group, member, { key: tag.key, type: { kind: 'literal', values: [word] } }),
        member,
      )
    })
    return { kind: 'union', members, tag: tag.key }
  }

  const objectTypeOf = (objects: readonly Entries[], place: Place): Type => {
    const known = recurring.get(objects[0])
    if (known && objects.every((object) => recurring.get(object) === known)) return known
    const columns = columnsOf(objects)
    if (!columns.size)
      return { kind: 'record', value: unknownAt(inside(place), 'every sample is an empty object') }
    if (areRecords(objects, columns))
      return { kind: 'record', value: typeOf([...columns.values()].flat(), inside(place)) }
    // It keeps its name while its parts choose theirs.
    const isFree = !names.has(place.name)
    names.add(place.name)
    const descendants = descendantsOf(objects, columns)
    const self = { kind: 'reference', id: String(++lastId) } as const
    for (const descendant of descendants) recurring.set(descendant, self)
    const type = structOrUnionOf([...objects, ...descendants], place)
    if (isFree) names.delete(place.name)
    return descendants.length ? add(self.id, type, place) : define(type, place)
  }

  const listTypeOf = (lists: readonly unknown[][], place: Place): Type => {
    const items = lists.flat()
    return {
      kind: 'array',
      item: items.length
        ? typeOf(items, inside(place))
        : unknownAt(inside(place), 'every sample is an empty list'),
    }
  }

  const typeOf = (values: readonly unknown[], place: Place): Type => {
    const strings = values.filter((value) => typeof value === 'string')
    const numbers = values.filter(
      (value) => typeof value === 'number' || typeof value === 'bigint' || value instanceof Number,
    )
    const [lists, objects] = [values.filter(Array.isArray), values.filter(isObject)]
    const members = [
      ...(strings.length ? [stringTypeOf(strings)] : []),
      ...(numbers.length ? numberTypesOf(numbers) : []),
      ...(values.some((value) => typeof value === 'boolean') ? [BOOLEAN] : []),
      ...(objects.length ? [objectTypeOf(objects, place)] : []),
      ...(lists.length ? [listTypeOf(lists, place)] : []),
    ]
    const type: Type =
      members.length > 1
        ? { kind: 'union', members }
        : (members[0] ?? unknownAt(place, 'every sample is null'))
    return withGaps(type, values)
  }

  const modelOf = (type: Type): Model => {
    const named = definitions.find(({ id }) => type.kind === 'reference' && type.id === id)
    const first = { id: 'root', type, ...named, name: root.name }
    const distinct = new LargeKeyMap(warnings.map((warning) => [JSON.stringify(warning), warning]))
    return {
      definitions: [first, ...definitions.filter((other) => other !== named)],
      warnings: [...distinct.values()],
    }
  }

  return { typeOf, define, modelOf }
}

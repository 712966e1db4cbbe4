import { type Definition, NULL, partsOf, type Struct, type Type, type Use } from '../model.ts'
import { type Code, call, constant, type Entry, list, local } from './code.ts'
import { type NamedField, restNameOf, type Scope } from './scope.ts'
import { tagFinder } from './tag.ts'

/** The module's own function for a type of the kind `zero`. */
export const OR_ZERO = 'orZero'

/** The same for the kind `nil`. */
export const OR_NIL = 'orNil'

/** Why parts of a type are unknown. The fields of a struct say that for themselves. */
export const remarksOn = (type: Type): string[] => {
  if (type.kind === 'unknown') return type.why ? [type.why] : []
  return type.kind === 'struct' ? [] : [...new Set(partsOf(type).flatMap(remarksOn))]
}

const core = (name: string, ...args: readonly Code[]): Code => call('core', name, ...args)

const called = ({ from, name, args = [] }: Use): Code => call(from, name, ...args.map(constant))

const isNull = (type: Type): boolean =>
  type.kind === 'leaf' && type.from === 'core' && type.name === NULL.name

/** The path of one key, as `at` takes it. */
const pathOf = (key: string): Code => constant(/^[^.[\]]+$/.test(key) ? key : [key])

/**
 * The code of each definition's codec, in the order of `scope.sorted`.
 * `parameterName` gives the identifier of a definition's parameter.
 */
export const codecsOf = (scope: Scope, parameterName: (name: string) => string): Map<Definition, Code> => {
  const codecs = new Map<Definition, Code>()
  const tagOf = tagFinder(scope)

  const entryOf = ({ name, key, picked, type, doc, deprecated }: NamedField): Entry => {
    const isInPlace = name === key && (picked?.path ?? key) === key
    const value = isInPlace
      ? codeOf(type)
      : call('path', 'at', picked ? constant(picked.path) : pathOf(key), codeOf(type))
    return { key: name, value, doc, deprecated, remarks: remarksOn(type) }
  }

  /** Whether `...Base.props` gives that base's fields, by the names that they have in `fields`. */
  const canSpread = (id: string, fields: readonly NamedField[]): boolean => {
    const { type } = scope.definitionOf(id)
    if (type.kind !== 'struct' || typeof type.others === 'object' || scope.recursive.has(id)) return false
    return scope
      .fieldsOf(type)
      .every(({ key, name }) => fields.some((field) => field.key === key && field.name === name))
  }

  const structOf = (struct: Struct): Code => {
    const { bases = [], others } = struct
    const fields = scope.fieldsOf(struct)
    const ownKeys = new Set(struct.fields.map((field) => field.key))
    const entries: Entry[] =
      bases.length && bases.every((id) => canSpread(id, fields))
        ? [
            ...bases.map((id) => ({ propsOf: local(scope.nameOf(id)) })),
            ...fields.filter((field) => ownKeys.has(field.key)).map(entryOf),
          ]
        : fields.map(entryOf)
    if (typeof others === 'object')
      entries.push({
        key: restNameOf(fields),
        value: call('path', 'rest', codeOf(others)),
        remarks: remarksOn(others),
      })
    const options = typeof others === 'string' ? [constant({ unknownKeys: others })] : []
    return core('struct', { kind: 'object', entries, isTall: entries.length > 2 }, ...options)
  }

  const unionOf = (members: readonly Type[], preferredTag: string | undefined): Code => {
    if (members.length < 2)
      return members.length ? codeOf(members[0]) : { kind: 'import', from: 'core', name: 'never' }
    if (members.some(isNull))
      return core(
        'nullable',
        unionOf(
          members.filter((member) => !isNull(member)),
          preferredTag,
        ),
      )
    const tag = tagOf(members, preferredTag)
    const codes = list(members.map(codeOf))
    return tag === undefined ? core('union', codes) : core('taggedUnion', constant(tag), codes)
  }

  const codeOf = (type: Type): Code => {
    switch (type.kind) {
      case 'leaf':
        return type.args ? called(type) : { kind: 'import', from: type.from, name: type.name }
      case 'unknown':
        return { kind: 'import', from: 'core', name: 'unknown' }
      case 'literal':
        return type.values.length ? core('literal', ...type.values.map(constant)) : unionOf([], undefined)
      case 'struct':
        return structOf(type)
      case 'array':
        return core('array', codeOf(type.item))
      case 'tuple': {
        const rest: Code[] = type.rest
          ? [{ kind: 'object', entries: [{ key: 'rest', value: codeOf(type.rest) }] }]
          : []
        return core('tuple', list(type.items.map(codeOf)), ...rest)
      }
      case 'record':
        return core(
          'record',
          type.key ? codeOf(type.key) : { kind: 'import', from: 'core', name: 'string' },
          codeOf(type.value),
        )
      case 'optional':
        return type.inner.kind === 'nullable'
          ? core('nullish', codeOf(type.inner.inner))
          : core('optional', codeOf(type.inner))
      case 'nullable':
      case 'orEmpty':
        return core(type.kind, codeOf(type.inner))
      case 'default':
        return core('withDefault', codeOf(type.inner), constant(type.value))
      case 'zero':
        return type.value === undefined
          ? core('absentIf', constant([null]), core('optional', codeOf(type.inner)))
          : { kind: 'call', callee: local(OR_ZERO), args: [codeOf(type.inner), constant(type.value)] }
      case 'nil':
        return {
          kind: 'call',
          callee: local(OR_NIL),
          args: [codeOf(type.inner), { kind: 'thunk', body: constant(type.value) }],
        }
      case 'quoted':
        return call('json', 'json', codeOf(type.inner))
      case 'composed':
        return core('pipe', codeOf(type.inner), core('compose', codeOf(type.next)))
      case 'checked':
        return type.checks.length
          ? core('pipe', codeOf(type.inner), ...type.checks.map(called))
          : codeOf(type.inner)
      case 'union':
        return unionOf(type.members, type.tag)
      case 'intersection':
        return core('intersection', list(type.members.map(codeOf)))
      case 'parameter':
        return local(parameterName(type.name))
      case 'reference': {
        const callee = local(scope.nameOf(type.id))
        const code: Code = type.args?.length ? { kind: 'call', callee, args: type.args.map(codeOf) } : callee
        return codecs.has(scope.definitionOf(type.id)) ? code : core('lazy', { kind: 'thunk', body: code })
      }
    }
  }

  for (const definition of scope.sorted) codecs.set(definition, codeOf(definition.type))
  return codecs
}

// The option `--map Type=codec`.
import { Failure } from '@unmarshal/command'
import * as core from '@unmarshal/core'
import { descriptionOf, nearest, show } from '@unmarshal/core/extend'
import * as values from '@unmarshal/values'
import { BIGINT, INT, NUMBER, STRING, type Type, UNKNOWN } from '../model.ts'
import { RAW_JSON } from './built-in.ts'
import { declarationOf, importPathOf } from './scope.ts'
import { type GoPackage, type GoType, spelled } from './syntax.ts'

export const didYouMean = (text: string, candidates: Iterable<string>): string => {
  const meant = nearest(text, [...candidates])
  return meant ? `; did you mean ${meant}?` : ''
}

const codecsIn = (from: 'core' | 'values', exports: object): [string, Type][] =>
  Object.entries(exports)
    .filter(([, value]) => typeof value === 'object' && 'decode' in value)
    .map(([name]) => [name, { kind: 'leaf', from, name }])

const OURS: ReadonlyMap<string, Type> = new Map([
  ...codecsIn('core', core),
  ...codecsIn('values', values),
  ...[STRING, NUMBER, INT, BIGINT, RAW_JSON].map((leaf): [string, Type] => [leaf.name, leaf]),
  ['unknown', UNKNOWN],
  ['isoDateTime', { kind: 'leaf', from: 'values', name: 'isoDateTime', args: [], types: ['Date', 'string'] }],
])

/** The names of our codecs that read a string, and no number or boolean. */
const OF_TEXT: ReadonlySet<string> = new Set(
  Object.entries({ ...core, ...values, isoDateTime: values.isoDateTime() }).flatMap(([name, codec]) => {
    if (!OURS.has(name)) return []
    const description = descriptionOf(codec as core.CodecLike)
    return description.admits('string') && !description.admits('number') && !description.admits('boolean')
      ? name
      : []
  }),
)

export const readsOnlyText = (codec: Type): boolean =>
  codec.kind === 'leaf' && typeof codec.from === 'string' && OF_TEXT.has(codec.name)

const codecNamed = (text: string, option: string): Type => {
  const [, module, name] = /^(.+)#([\p{ID_Start}_$][\p{ID_Continue}$]*)$/u.exec(text) ?? []
  const bare = text.replace(/^c\.|\(\)$/g, '')
  const codec = module ? ({ kind: 'leaf', from: { module }, name } as const) : OURS.get(bare)
  if (codec) return codec
  const hint = didYouMean(bare, OURS.keys()) || '; for one of your own, write it like ./money.js#Money'
  throw new Failure(`--map ${option}: there is no codec ${show(text)}${hint}`, 2)
}

export interface Mappings {
  codecFor(type: GoType): Type | undefined
  /** Throws if one was never used. */
  checkUsed(): void
}

export const NO_MAPPINGS: Mappings = { codecFor: () => undefined, checkUsed() {} }

/** A name without its package means a type of `roots`, or a predeclared one. */
export const mappingsOf = (options: readonly string[], roots: ReadonlySet<GoPackage>): Mappings => {
  const codecs = new Map<string, Type>()
  for (const option of options) {
    const [, name, codec] = /^\s*([^\s=]+)\s*=\s*(\S.*?)\s*$/.exec(option) ?? []
    if (!name) throw new Failure(`--map needs Type=codec, such as Money=decimal, got ${show(option)}`, 2)
    if (codecs.has(name)) throw new Failure(`--map names ${name} twice`, 2)
    codecs.set(name, codecNamed(codec, option))
  }
  const [used, met] = [new Set<string>(), new Set<string>()]

  return {
    codecFor(type) {
      if (type.kind !== 'named' || !codecs.size) return undefined
      const owner = declarationOf(type)?.file.owner
      const isNear = owner ? roots.has(owner) || owner.id === '' : !type.qualifier
      const qualifiers = [importPathOf(type), owner?.name, type.qualifier].filter(Boolean)
      const names = [
        ...(isNear ? [type.name] : []),
        ...qualifiers.map((qualifier) => spelled({ ...type, qualifier })),
      ]
      for (const name of names) met.add(name)
      const name = names.find((each) => codecs.has(each))
      if (name) used.add(name)
      return name ? codecs.get(name) : undefined
    },
    checkUsed() {
      const name = [...codecs.keys()].find((each) => !used.has(each))
      if (name === undefined) return
      const qualified = [...met].filter((each) => each.endsWith(`.${name}`)).at(-1)
      const hint = qualified ? `; did you mean ${qualified}?` : didYouMean(name, met)
      throw new Failure(`--map names ${name}, which the output does not use${hint}`, 2)
    },
  }
}

import { restyle } from '@unmarshal/core/extend'

/** What cannot be in a name. A compiler may know an older Unicode than we do, so only long-settled blocks count. */
const GAP =
  /(?:\P{ID_Continue}|[^\w\xc0-\u04ff\u05d0-\u05ea\u0621-\u064a\u0904-\u096f\u3041-\u30fa\u30fc\u4e00-\u9fa5\uac00-\ud7a3])+/u

/** A name for a codec. It never starts in lower case, which keeps it apart from keywords and from what we import. */
export const codecName = (text: string): string => {
  const words = text.normalize().split(GAP)
  const name =
    /^\p{Lu}/u.test(text) && words.length === 1
      ? words[0]
      : restyle(words.join(' ').replace(/^[_ ]+/, ''), 'PascalCase')
  return /^[\p{Lu}\p{Lo}]/u.test(name) && name.length <= 200 ? name : `Type${name.slice(0, 200)}`
}

const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/(child)ren$/i, '$1'],
  [/(ind|vert)ices$/i, '$1ex'],
  [/(analys)es$/i, '$1is'],
  [/(?<!mov|cook|ser|spec)ies$/i, 'y'],
  [/(ss|x|[^a]ch|sh|status|alias)es$/i, '$1'],
  [/(menu|api|sku|uri|emoji)s$/i, '$1'],
  [/(?<![sui]|alia|new|serie|specie|^)s$/i, ''],
  [/(?<=.)List$/, ''],
]

/** The name of a list's item, by the commonest English plurals. */
export const singularOf = (name: string): string => {
  const rule = SINGULARS.find(([ending]) => ending.test(name))
  return rule ? name.replace(...rule) : `${name.replace(/Item$/, '')}Item`
}

/** Takes a name, or where that is taken, the same with the lowest number that makes it free. */
export const claim = (taken: Set<string>, wanted: string): string => {
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${number}`
  taken.add(name)
  return name
}

/** The camel-case name of each key. A key stays as it is where that name would be another's, or no identifier. */
export const camelNames = (keys: readonly string[]): string[] => {
  const taken = new Set(keys)
  return keys.map((key) => {
    // The endings of `URLs` and `IPv4` start no new word.
    const name = restyle(
      key.replace(/(?<=[A-Z]{2})(s|v\d)(?![a-z])/g, (ending) => ending.toUpperCase()),
      'camelCase',
    )
    if (taken.has(name) || !/^_*\p{L}[\p{L}\p{N}]*$/u.test(name)) return key
    taken.add(name)
    return name
  })
}

import { once } from '../ground/once.ts'

/** A convention for names on the wire. */
export type NamingStyle = 'camelCase' | 'PascalCase' | 'snake_case' | 'kebab-case' | 'SCREAMING_SNAKE_CASE'

// A word starts after a separator, at a capital that follows no capital, and at the last capital of an acronym.
// As a literal, this would search all of Unicode for its letters while the file is loaded.
const WORD_BREAK = '[_\\-\\s]+|(?<=[^\\p{Lu}_\\-\\s])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})'
const wordBreak = once(() => new RegExp(WORD_BREAK, 'u'))

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase())

const STYLES: Record<NamingStyle, (words: string[]) => string> = {
  camelCase: (words) => words.map((word, index) => (index ? capitalize(word) : word)).join(''),
  PascalCase: (words) => words.map(capitalize).join(''),
  snake_case: (words) => words.join('_'),
  'kebab-case': (words) => words.join('-'),
  SCREAMING_SNAKE_CASE: (words) => words.join('_').toUpperCase(),
}

/**
 * Writes a name in a style. An acronym is one word, digits stay with the word before them, and leading underscores stay.
 *
 * @example
 * restyle('parseHTTP2Frame', 'snake_case') // => 'parse_http2_frame'
 */
export const restyle = (name: string, style: NamingStyle): string => {
  if (!Object.hasOwn(STYLES, style))
    throw new TypeError(`unknown naming style "${style}"; use ${Object.keys(STYLES).join(', ')}`)
  const words = name.split(wordBreak()).filter(Boolean)
  return (/^_*/.exec(name) as RegExpExecArray)[0] + STYLES[style](words.map((word) => word.toLowerCase()))
}

type IsUpper<C extends string> = C extends Lowercase<C> ? false : true
type IsLower<C extends string> = C extends Uppercase<C> ? false : true
type Push<Done extends string[], Word extends string> = Word extends '' ? Done : [...Done, Lowercase<Word>]

/** `WORD_BREAK`, for types. */
type Words<
  Text extends string,
  Word extends string = '',
  AfterUpper = false,
  Done extends string[] = [],
> = Text extends `${infer C}${infer Rest}`
  ? C extends '_' | '-' | ' '
    ? Words<Rest, '', false, Push<Done, Word>>
    : IsUpper<C> extends false
      ? Words<Rest, `${Word}${C}`, false, Done>
      : [AfterUpper, Rest extends `${infer Next}${string}` ? IsLower<Next> : false] extends [true, false]
        ? Words<Rest, `${Word}${C}`, true, Done>
        : Words<Rest, C, true, Push<Done, Word>>
  : Push<Done, Word>

type Join<List, Glue extends string> = List extends [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}${Glue}${Glue extends '' ? Capitalize<Join<Rest, Glue>> : Join<Rest, Glue>}`
  : ''

/** The type of what `restyle` gives. */
export type Restyled<Name extends string, Style extends NamingStyle> = string extends Name
  ? string
  : Name extends `_${infer Rest}`
    ? `_${Restyled<Rest, Style>}`
    : {
        camelCase: Join<Words<Name>, ''>
        PascalCase: Capitalize<Join<Words<Name>, ''>>
        snake_case: Join<Words<Name>, '_'>
        'kebab-case': Join<Words<Name>, '-'>
        SCREAMING_SNAKE_CASE: Uppercase<Join<Words<Name>, '_'>>
      }[Style]

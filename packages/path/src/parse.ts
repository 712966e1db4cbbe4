import type { Path } from '@unmarshal/core'

/** A path as text, such as `a.b[0]["x.y"]`, or as a list of keys and indices. */
export type PathInput = string | Path

/** The segment that `[*]` stands for. */
export const EVERY: unique symbol = Symbol('every')

export type Segment = string | number | typeof EVERY

const SEGMENT =
  /(?:^|(?!^)\.)([^.[\]]+)|\[(?:(\*)|(0|[1-9]\d{0,8}|"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|'([^']*)')\]/gy

export const parsePath = (path: PathInput): Segment[] => {
  const isText = typeof path === 'string'
  const segments: Segment[] = isText ? [] : [...path]
  let end = 0
  for (const [text, key, every, literal, raw] of isText ? path.matchAll(SEGMENT) : []) {
    end += text.length
    segments.push(key ?? raw ?? (every ? EVERY : JSON.parse(literal)))
  }
  const isWhole = isText
    ? end === path.length
    : path.every((key) => typeof key === 'string' || key >>> 0 === key)
  if (isWhole && path.length) return segments
  throw new TypeError(
    `malformed path ${JSON.stringify(path)}: expected .key, [0], [*] or ["key"]${isText ? ` at character ${end + 1}` : ''}`,
  )
}

/** A path as a field's type holds it. Keys with only dots between them need no parsing yet. */
export type Segments<P> = P extends `${string}[${string}` ? Split<P, []> : P

/** A path as a list, in which `number` stands for `[*]`. */
export type SegmentList<P> = P extends string ? Split<P, []> : P

type Split<Text extends string, Done extends unknown[]> = Text extends ''
  ? Done
  : Text extends `["${infer Key}"]${infer Rest}` | `['${infer Key}']${infer Rest}`
    ? Split<AfterDot<Rest>, [...Done, Key]>
    : Text extends `[${infer Index}]${infer Rest}`
      ? Split<AfterDot<Rest>, [...Done, Index extends `${infer N extends number}` ? N : number]>
      : Text extends `${infer Keys}[${infer Rest}`
        ? Split<`[${Rest}`, Dotted<Keys, Done>>
        : Dotted<Text, Done>

type AfterDot<Text extends string> = Text extends `.${infer Rest}` ? Rest : Text

type Dotted<Text extends string, Done extends unknown[]> = Text extends `${infer Key}.${infer Rest}`
  ? Dotted<Rest, [...Done, Key]>
  : [...Done, Text]

// The nested type that a struct's paths make. A struct may have hundreds of fields, so each step here looks only
// at the first key of each path, and leaves the levels below until a program looks into them.

/** Makes an intersection one plain object type, as a hover should show it. */
export type Plain<T> = { [K in keyof T]: T[K] } & {}

export type MayBeAbsent<T> = undefined extends T ? (unknown extends T ? false : true) : false

/** A value that is written at a path. */
export interface Write<Path = unknown, Value = unknown> {
  readonly _path: Path
  readonly _O: Value
}

type Head<Path> = Path extends `${infer Key}.${string}`
  ? Key
  : Path extends readonly [infer Key extends string | number, ...unknown[]]
    ? Key
    : Path extends string
      ? Path
      : string

/** The writes one step further down. Inside a collected array, they write its items. */
type Below<W> =
  W extends Write<infer Path, infer Value>
    ? Path extends `${string}.${infer Tail}`
      ? Write<Tail, Value>
      : Path extends readonly [infer Key, ...infer Tail]
        ? Write<Tail, number extends Key ? (Value extends readonly (infer Item)[] ? Item : never) : Value>
        : Write<[], Value>
    : never

type Groups<W extends Write> = { [X in W as Head<X['_path']>]: X }

type AllAbsent<W> = (W extends Write ? MayBeAbsent<W['_O']> : never) extends true ? true : false

type WithOptional<G> = Plain<
  { [K in keyof G as AllAbsent<G[K]> extends true ? never : K]: Nested<Below<G[K]>> } & {
    [K in keyof G as AllAbsent<G[K]> extends true ? K : never]?: Nested<Below<G[K]>>
  }
>

/** The indices from 0 that are always written, and the first that is not. */
type Leading<G, Seen extends unknown[] = []> = Seen['length'] extends keyof G
  ? AllAbsent<G[Seen['length']]> extends true
    ? Seen[number] | Seen['length']
    : Leading<G, [...Seen, Seen['length']]>
  : Seen[number] | Seen['length']

/** The indices that may come after one that is not written, whose gap `null` then fills. */
type AfterGap<G> = number extends keyof G ? never : Exclude<keyof G, Leading<G>>

/** The index 0 makes TypeScript check an array literal item by item. */
type WithGaps<G, Item> = (Item | null)[] & { 0?: Item | null } & {
  [K in keyof G as AllAbsent<G[K]> extends true ? never : K]: Nested<Below<G[K]>>
}

type Indexed<G> = { [K in keyof G]: Nested<Below<G[K]>> }[keyof G] extends infer Item
  ? [AfterGap<G>] extends [never]
    ? Item[]
    : WithGaps<G, Item>
  : never

/** A collected list that is `null` is written in place of the array. */
type NullList<W> =
  W extends Write<readonly [infer Key, ...unknown[]]>
    ? number extends Key
      ? Extract<W['_O'], null>
      : never
    : never

type Container<W extends Write> = W['_path'] extends readonly [number, ...unknown[]]
  ? Indexed<Groups<W>> | NullList<W>
  : undefined extends W['_O']
    ? WithOptional<Groups<W>>
    : { [X in W as Head<X['_path']>]: Nested<Below<X>> }

type Together<W> = (W extends Write ? (box: [W['_O']]) => void : never) extends (
  box: infer Box extends [unknown],
) => void
  ? Box[0]
  : never

type Here = Write<readonly []>

/** A whole value, with what longer paths write into it. Where it is absent or `null`, those may be all there is. */
type Merged<Whole, Parts> = [Whole] extends [NonNullable<Whole>]
  ? Plain<Whole & Parts>
  : Plain<Partial<NonNullable<Whole>> & Parts> | Extract<Whole, null>

/** The wire value that all these writes make. */
export type Nested<W> = [W] extends [Here]
  ? Together<W>
  : [W] extends [infer Some extends Write]
    ? [] extends Some['_path']
      ? Merged<Together<Extract<Some, Here>>, Container<Exclude<Some, Here>>>
      : Container<Some>
    : never

type Named<T> = { [K in keyof T as string extends K ? never : K]: T[K] }

/** An index signature speaks of all keys, so that of a `rest` must also admit what the other fields write. */
export type WithRest<T> = string extends keyof T
  ? { [K in keyof T]: string extends K ? T[K] | Named<T>[keyof Named<T>] : T[K] }
  : T

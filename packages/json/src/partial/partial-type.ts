type Whole =
  | Date
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBufferView
  | ((...args: never) => unknown)

/** Whether an object has methods, and so is an instance that comes whole or not at all. */
type HasMethods<T> = [Extract<T[keyof T], (...args: never) => unknown>] extends [never] ? false : true

/** A decoded type while its text is arriving: any key may be absent, and a branded string may not have earned its brand yet. */
export type DeepPartial<T> = T extends string
  ? keyof T extends keyof string
    ? T
    : string
  : T extends Whole | number | bigint | boolean
    ? T
    : T extends readonly unknown[]
      ? number extends T['length']
        ? DeepPartial<T[number]>[]
        : { [K in keyof T]?: DeepPartial<T[K]> }
      : T extends object
        ? HasMethods<T> extends true
          ? T
          : { [K in keyof T]?: DeepPartial<T[K]> }
        : T

/** What `decodePartial` gives for a document so far, and for the whole. */
export type Progress<A> =
  | { readonly complete: false; readonly value: DeepPartial<A> }
  | { readonly complete: true; readonly value: A }

/** The kinds of schema that the benchmark needs, in one library's terms. */
export interface Builder<S> {
  readonly string: S
  readonly nonEmpty: S
  readonly number: S
  readonly positive: S
  readonly boolean: S
  readonly unknown: S
  oneOf(...values: [string, ...string[]]): S
  nullable(schema: S): S
  array(item: S): S
  record(value: S): S
  /** A key that ends in `?` is optional. */
  object(fields: Record<string, S>): S
  tagged(tag: string, members: S[]): S
  recursive(define: (self: S) => S): S
}

/** A wire format, said once for all libraries. */
export type Spec = <S>(builder: Builder<S>) => S

/** Compiles a spec, in the library's fastest mode, to a function that gives the checked value or throws. */
export type Peer = (spec: Spec) => (input: unknown) => unknown

export const mapFields = <S>(fields: Record<string, S>, optional: (schema: S) => S): Record<string, S> =>
  Object.fromEntries(
    Object.entries(fields).map(([key, schema]) =>
      key.endsWith('?') ? [key.slice(0, -1), optional(schema)] : [key, schema],
    ),
  )

export const refuse = (): never => {
  throw new Error('a peer refused the input')
}

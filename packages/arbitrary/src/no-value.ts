import type { Context } from './context.ts'

/** `empty`: the type has no value, or none that is finite. `limits`: its checks leave none. `opaque`: it cannot be told. */
type Reason = 'empty' | 'limits' | 'opaque'

/** Why no value can be made at a place. */
export class NoValue extends TypeError {
  readonly reason: Reason
  constructor({ place }: Context, reason: Reason, message: string, options?: ErrorOptions) {
    const hint = reason === 'opaque' ? '; give an arbitrary for its codec in overrides' : ''
    super(`${place}: ${message}${hint}`, options)
    this.reason = reason
  }
}

/** What `make` gives, or its error if that has one of these reasons. */
export const tolerating = <A>(reasons: readonly Reason[], make: () => A): A | NoValue => {
  try {
    return make()
  } catch (error) {
    if (error instanceof NoValue && reasons.includes(error.reason)) return error
    throw error
  }
}

/** Those of the ways that lead to a value. Where none does, the error of the first is thrown. */
export const feasible = <A>(reasons: readonly Reason[], ways: readonly (() => A)[]): A[] => {
  const results = ways.map((way) => tolerating(reasons, way))
  const found = results.filter((result): result is A => !(result instanceof NoValue))
  if (!found.length) throw results[0]
  return found
}

/** Stands for the wire value of something that a codec refused to write. */
export const REFUSED: unique symbol = Symbol('refused')

export const orRefused = <A>(write: () => A): A | typeof REFUSED => {
  try {
    return write()
  } catch (error) {
    if (Object(error).code === 'cannot_encode') return REFUSED
    throw error
  }
}

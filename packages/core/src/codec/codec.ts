import type * as t from 'io-ts'
import { Type } from 'io-ts'
import { encodeWith, WHOLE_USE } from '../engine/compiler.ts'
import { issues } from '../engine/errors.ts'
import { execute } from '../engine/execute.ts'
import {
  type Cache,
  type Definition,
  type Description,
  decodedSide,
  describe,
} from '../ground/description.ts'
import { hooks } from '../ground/hooks.ts'
import { settings } from '../ground/settings.ts'
import { describeForeign } from './foreign.ts'
import type { StandardProps, StandardResult, Unchecked } from './standard-schema.ts'

/**
 * Decodes wire data of type `O` to `A`, and encodes it back. It is an io-ts `Type` and a Standard Schema.
 * `I` is what it takes where that is more than it writes, as with a default; else `never`. You need not state it.
 */
export interface Codec<A, O = A, I = never> extends t.Type<A, O, unknown> {
  readonly '~standard': StandardProps<O, A, I>
  readonly _input?: Takes<I>
}

/** What every combinator takes: one of our codecs, or one of io-ts. */
export interface CodecLike<A = unknown, O = unknown, I = never> {
  readonly _A: A
  readonly _O: O
  readonly _input?: Takes<I>
  readonly name: string
  readonly validate: (input: unknown, context: t.Context) => t.Validation<unknown>
}

/** Carries a codec's wider input type. It exists only as a type. As a method's parameter, that also fits a `never`. */
export interface Takes<I> {
  take(input: Unchecked<I>): void
}

/** What a codec or a field takes where that is more than it writes, and else `never`. */
export type WiderInput<C> = C extends { readonly _input?: Takes<infer I> }
  ? '_input' extends keyof C
    ? I
    : never
  : never

/** The wire type that `decode` takes. Unlike in `OutputOf`, a key with a default is optional. */
export type InputOf<C extends { readonly _O: unknown }> = C extends unknown
  ? [WiderInput<C>] extends [never]
    ? C['_O']
    : WiderInput<C>
  : never

/** The wider input type `T` of a codec with the parts `C`; `never` where none of those has one. */
export type WiderIf<C, T> = [WiderInput<C>] extends [never] ? never : T

/** The decoded type of a codec. */
export type TypeOf<C extends { readonly _A: unknown }> = C['_A']

/** The wire type of a codec. */
export type OutputOf<C extends { readonly _O: unknown }> = C['_O']

// Registered, so that the ESM and the CJS build know each other's codecs.
const DESCRIPTION = Symbol.for('unmarshal.description.1')

export const toStandard = (result: t.Validation<unknown>): StandardResult<unknown> =>
  result._tag === 'Right' ? { value: result.right } : { issues: issues(result.left) }

class DescribedCodec extends Type<unknown, unknown, unknown> {
  constructor(description: Description) {
    const cache = description.cache as Cache
    // io-ts calls these three unbound, and passes `is` and `encode` extra arguments.
    super(
      description.name,
      (value): value is unknown => execute(decodedSide(description), value, this)._tag === 'Right',
      (input, context) =>
        execute(description, input, this, (_, run) => run.decodeIn(context, description, input)),
      (value) => {
        try {
          return cache.encode && settings.jit
            ? cache.encode(value)
            : encodeWith(description, value, WHOLE_USE)
        } catch (error) {
          hooks.concealRefusal?.(error, description)
          throw error
        }
      },
    )
    this.decode = (input) => execute(description, input, this, settings.jit && cache.decode)
    cache.codec ??= this
    // Not enumerable: a shallow clone with another `validate` must not inherit a description that is stale.
    Object.defineProperty(this, DESCRIPTION, { value: description })
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return {
      version: 1,
      vendor: 'unmarshal',
      validate: (input) =>
        // A codec's type does not say whether it has an asynchronous check. Those who call this await its result.
        (hooks.validateMaybeAsync?.(this, input) ??
          toStandard(this.decode(input))) as StandardResult<unknown>,
    }
  }
}

/** Ties a description to its static type. */
export const toCodec = <C>(description: Description): C => new DescribedCodec(description) as C

/**
 * The codec of a description, such as one that `rewrite` gave. The caller states its types.
 *
 * @example
 * codecOf<number>(descriptionOf(c.int)).is(1) // => true
 */
export const codecOf = <A = unknown, O = A>(description: Description): Codec<A, O> => toCodec(description)

/** The description behind a codec. One from io-ts gets a description that calls it. */
export const descriptionOf = (codec: CodecLike): Description => {
  if (typeof codec?.validate !== 'function')
    throw new TypeError('expected a codec; wrap the codec and not the field, as in at(path, optional(codec))')
  return Object.hasOwn(codec, DESCRIPTION)
    ? (codec as unknown as Record<symbol, Description>)[DESCRIPTION]
    : describeForeign(codec as t.Type<unknown>)
}

/** `defineCodec` for core's own scalars, which need none of its safeguards. */
export const builtIn = <A, O = A>(definition: Definition<A, O>): Codec<A, O> => toCodec(describe(definition))

/** The same codec under another static type. One from io-ts becomes one of ours. */
export const asOurs = <C>(codec: CodecLike): C =>
  '~standard' in codec ? (codec as C) : toCodec(descriptionOf(codec))

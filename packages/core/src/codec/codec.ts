import * as t from 'io-ts'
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
import { settings } from '../ground/settings.ts'
import { describeForeign } from './foreign.ts'
import type { StandardProps } from './standard-schema.ts'

/** Decodes wire data of type `O` to `A`, and encodes it back. It is an io-ts `Type` and a Standard Schema. */
export interface Codec<A, O = A> extends t.Type<A, O, unknown> {
  readonly '~standard': StandardProps<O, A>
}

/** What every combinator takes: one of our codecs, or one of io-ts. */
export interface CodecLike<A = unknown, O = unknown> {
  readonly _A: A
  readonly _O: O
  readonly name: string
  readonly validate: (input: unknown, context: t.Context) => t.Validation<unknown>
}

/** The decoded type of a codec. */
export type TypeOf<C extends { readonly _A: unknown }> = C['_A']

/** The wire type of a codec. */
export type OutputOf<C extends { readonly _O: unknown }> = C['_O']

// Registered, so that the ESM and the CJS build know each other's codecs.
const DESCRIPTION = Symbol.for('unmarshal.description.1')

class DescribedCodec extends t.Type<unknown, unknown, unknown> {
  constructor(description: Description) {
    const cache = description.cache as Cache
    // io-ts calls these three unbound, and passes `is` and `encode` extra arguments.
    super(
      description.name,
      (value): value is unknown => execute(decodedSide(description), value, this)._tag === 'Right',
      (input, context) =>
        execute(description, input, this, (_, run) => run.decodeIn(context, description, input)),
      (value) =>
        cache.encode && settings.jit ? cache.encode(value) : encodeWith(description, value, WHOLE_USE),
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
      validate: (input) => {
        const result = this.decode(input)
        return result._tag === 'Right' ? { value: result.right } : { issues: issues(result.left) }
      },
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
    throw new TypeError('expected a codec; at(…) and other fields go in a struct')
  return Object.hasOwn(codec, DESCRIPTION)
    ? (codec as unknown as Record<symbol, Description>)[DESCRIPTION]
    : describeForeign(codec as t.Type<unknown>)
}

/** `defineCodec` for core's own scalars, which need none of its safeguards. */
export const builtIn = <A, O = A>(definition: Definition<A, O>): Codec<A, O> => toCodec(describe(definition))

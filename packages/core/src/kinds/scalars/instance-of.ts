import { builtIn, type Codec } from '../../codec/codec.ts'
import { same } from '../../ground/description.ts'
import { show } from '../../words/show.ts'

/**
 * An instance of this class, as it is.
 *
 * @example
 * c.instanceOf(URL).is(new URL('https://example.org')) // => true
 */
export const instanceOf = <A>(Class: abstract new (...args: never) => A): Codec<A> => {
  if (typeof Class !== 'function') throw new TypeError(`instanceOf needs a class, got ${show(Class)}`)
  const expected = `an instance of ${Class.name}`
  return builtIn<A>({
    kind: 'scalar',
    name: Class.name,
    expected,
    pure: true,
    admits: (kind) => (kind === 'object' || kind === 'array' || kind === 'function') && undefined,
    decode: (input, run) => (input instanceof Class ? input : run.mismatch(expected, input)),
    encode: same,
    compileDecode: (emit, input) =>
      emit.variable(`${input} instanceof ${emit.constant(Class)} ? ${input} : ${emit.interpret(input)}`),
    compileEncode: (_, value) => value,
    jsonSchema: (writer) => writer.inexpressible(expected),
  })
}

import { type Definition, type Description, decodedSide, describe } from '@unmarshal/core/extend'

/**
 * Describes a node that gives the values of `inner`, and takes the inputs of `reader`.
 * The definition says how the one comes from the other.
 */
export const adapter = (
  inner: Description,
  reader: Description,
  definition: Partial<Definition> & Pick<Definition, 'decode' | 'mapParts'>,
): Description =>
  describe({
    name: inner.name,
    expected: reader.expected,
    pure: !!inner.pure,
    admits: reader.admits,
    encode: reader.encode,
    decoded: () => decodedSide(inner),
    reads: () => ({ at: [[[], reader]] }),
    jsonSchema: (writer) => writer.of(reader),
    ...definition,
  })

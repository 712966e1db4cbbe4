import { type Definition, type Description, describe } from './description.ts'

/** Describes a node that hands its input to `inner`, and so shares what is known about that input. */
export const wrapper = (
  inner: Description,
  definition: Partial<Definition> & Pick<Definition, 'kind' | 'decode' | 'encode' | 'rewrap'>,
): Description =>
  describe({
    name: inner.name,
    expected: inner.expected,
    admits: inner.admits,
    reads: () => ({ at: [[[], inner]] }),
    jsonSchema: (writer) => writer.of(inner),
    inner,
    ...definition,
  })

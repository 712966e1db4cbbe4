import { type Description, decodedSide, describe, FAILED, type Run } from '@unmarshal/core/extend'

/** How a form and the environment differ. */
export interface Dialect {
  /** The items for which one string stands. */
  readonly itemsOf: (text: string) => string[]
  /** Whether a required boolean or list that is absent was left empty on purpose, as a form's boxes are. */
  readonly omitsUnticked: boolean
  /** Whether a list may have a blank item that stands for nothing, like the hidden field of a Rails multi-select. */
  readonly skipsBlankItems: boolean
}

/** A node that changes its input before `inner` gets it. */
export const preparing = (
  inner: Description,
  prepare: (input: unknown, run: Run) => unknown,
  admits: Description['admits'],
  rewrap: (other: Description) => Description,
): Description =>
  describe({
    name: inner.name,
    expected: inner.expected,
    pure: !!inner.pure,
    admits,
    choices: inner.choices,
    decode(input, run) {
      const prepared = prepare(input, run)
      return prepared === FAILED ? FAILED : run.decode(inner, prepared)
    },
    encode: inner.encode,
    decoded: () => decodedSide(inner),
    reads: () => ({ at: [[[], inner]] }),
    inner,
    rewrap,
  })

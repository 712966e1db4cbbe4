// These have the types and the behaviour of their namesakes in fp-ts. Only the root of fp-ts loads in native ESM and is
// also tree-shaken, and that takes several times as long to load as all of this package.
import type { either, function as functions } from 'fp-ts'

/** Passes a value through functions, left to right: the way to apply steps to a codec. As in fp-ts. */
export const pipe: typeof functions.pipe = (value: unknown, ...steps: ((value: never) => unknown)[]) =>
  steps.reduce((result, step) => step(result as never), value) as never

/** Whether a result is a failure, with its errors in `left`. As in fp-ts. */
export const isLeft: typeof either.isLeft = (result) => result._tag === 'Left'

/** Whether a result is a success, with its value in `right`. As in fp-ts. */
export const isRight: typeof either.isRight = (result) => result._tag === 'Right'

/** Makes a success, as `tryTransform` and `tryMap` want it. As in fp-ts. */
export const right: typeof either.right = (value) => ({ _tag: 'Right', right: value })

/** Makes a failure, as `tryTransform` and `tryMap` want it. As in fp-ts. */
export const left: typeof either.left = (error) => ({ _tag: 'Left', left: error })

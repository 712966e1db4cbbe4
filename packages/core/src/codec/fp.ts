// Only the root of fp-ts loads in native ESM and is also tree-shaken.
import { either, function as functions } from 'fp-ts'

/** Passes a value through functions, left to right: the way to apply steps to a codec. From fp-ts. */
export const pipe: typeof functions.pipe = functions.pipe

/** Whether a result is a failure, with its errors in `left`. From fp-ts. */
export const isLeft: typeof either.isLeft = either.isLeft

/** Whether a result is a success, with its value in `right`. From fp-ts. */
export const isRight: typeof either.isRight = either.isRight

/** Makes a success, as `tryTransform` and `tryMap` want it. From fp-ts. */
export const right: typeof either.right = either.right

/** Makes a failure, as `tryTransform` and `tryMap` want it. From fp-ts. */
export const left: typeof either.left = either.left

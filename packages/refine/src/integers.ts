import type { Step } from '@unmarshal/core'
import { numericKeywords } from './bounds.ts'
import { builtIn } from './built-in.ts'

type Integer = number | bigint

const sized = (bits: number, isSigned: boolean, message?: string): Step<Integer> => {
  // Both ends are powers of two, which a number holds exactly.
  const [low, above] = isSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1)] : [0, 2 ** bits]
  const [min, max] = bits < 64 ? [low, above - 1] : [BigInt(low), BigInt(above) - 1n]
  return builtIn<Integer>(
    {
      code: `${isSigned ? 'int' : 'uint'}${bits}`,
      params: { min, max },
      expected: `an integer from ${min} to ${max}`,
      test: (value) =>
        value >= low && value < above && (typeof value === 'bigint' || Number.isInteger(value)),
      inline: (value) =>
        `${value} >= ${low} && ${value} < ${above} && (typeof ${value} === "bigint" || Number.isInteger(${value}))`,
      jsonSchema(type) {
        const range = numericKeywords(
          type,
          bits < 64 ? { minimum: min, maximum: max } : { minimum: min, exclusiveMaximum: above },
        )
        return range && { type: 'integer', ...range }
      },
    },
    message,
  )
}

/** An integer from −128 to 127. */
export const int8 = (message?: string): Step<Integer> => sized(8, true, message)

/** An integer from −32,768 to 32,767. */
export const int16 = (message?: string): Step<Integer> => sized(16, true, message)

/** An integer from −2³¹ to 2³¹ − 1. */
export const int32 = (message?: string): Step<Integer> => sized(32, true, message)

/** An integer from −2⁶³ to 2⁶³ − 1. Put it on `bigint` to read all of them exactly. */
export const int64 = (message?: string): Step<Integer> => sized(64, true, message)

/** An integer from 0 to 255. */
export const uint8 = (message?: string): Step<Integer> => sized(8, false, message)

/** An integer from 0 to 65,535. */
export const uint16 = (message?: string): Step<Integer> => sized(16, false, message)

/** An integer from 0 to 2³² − 1. */
export const uint32 = (message?: string): Step<Integer> => sized(32, false, message)

/** An integer from 0 to 2⁶⁴ − 1. Put it on `bigint` to read all of them exactly. */
export const uint64 = (message?: string): Step<Integer> => sized(64, false, message)

/** An integer's digits as a number where that is safe, and else as a bigint. */
export const exactInteger = (digits: string): number | bigint => {
  const value = Number(digits)
  return Number.isSafeInteger(value) ? value : BigInt(digits)
}

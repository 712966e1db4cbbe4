/** Gives the answer of a user's callback. A promise would count as true, whatever it came to hold, so it throws. */
export const synchronous = <T>(answer: T): T => {
  if (typeof answer === 'object' && typeof (answer as { then?: unknown } | null)?.then === 'function')
    throw new Error(
      'a callback gave a promise, which decode cannot wait for; use checkAsync for such a check',
    )
  return answer
}

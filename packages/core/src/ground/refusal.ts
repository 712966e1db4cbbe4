/** Options of `refuseToEncode`. */
export interface RefusalOptions {
  /** The message quotes nothing that could be a secret, so it is shown even where the codec has `sensitive` parts. */
  readonly isSecretFree?: boolean
}

/** Throws because a value cannot be encoded. `tryEncode` turns that into a Left. */
export const refuseToEncode = (message: string, { isSecretFree }: RefusalOptions = {}): never => {
  const error = Object.assign(new TypeError(`cannot encode: ${message}`), { code: 'cannot_encode' })
  throw isSecretFree ? Object.defineProperty(error, 'isSecretFree', { value: true }) : error
}

/** Refuses with a message that holds nothing of the value. */
export const refuseWithFixedMessage = (message: string): never =>
  refuseToEncode(message, { isSecretFree: true })

export const isRefusal = (error: unknown): error is TypeError & RefusalOptions =>
  Object(error).code === 'cannot_encode'

/** Throws because a value cannot be encoded. `tryEncode` turns that into a Left. */
export const refuseToEncode = (message: string): never => {
  throw Object.assign(new TypeError(`cannot encode: ${message}`), { code: 'cannot_encode' })
}

export const isRefusal = (error: unknown): error is TypeError => Object(error).code === 'cannot_encode'

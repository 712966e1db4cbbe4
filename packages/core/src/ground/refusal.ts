const refusalOf = (message: string): TypeError =>
  Object.assign(new TypeError(`cannot encode: ${message}`), { code: 'cannot_encode' })

export const refuseToEncode = (message: string): never => {
  throw refusalOf(message)
}

/** Like `refuseToEncode`, for a message that holds nothing of the value, and so is shown even where the codec has secrets. */
export const refuseWithFixedMessage = (message: string): never => {
  throw Object.defineProperty(refusalOf(message), 'isFixed', { value: true })
}

export const isRefusal = (error: unknown): error is TypeError & { readonly isFixed?: true } =>
  Object(error).code === 'cannot_encode'

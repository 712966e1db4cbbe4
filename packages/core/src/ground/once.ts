/** Works a value out when it is first asked for. While codecs are being built, a lazy one may not be defined yet. */
export const once = <T>(make: () => T): (() => T) => {
  let made: T | undefined
  return () => {
    made ??= make()
    return made
  }
}

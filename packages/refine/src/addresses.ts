// Each expression here has one way to match, or gets only text of a bounded length. So all take linear time.

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/

/** RFC 3986, section 3.2.2: four numbers without leading zeros. */
export const isIpv4 = (text: string): boolean => IPV4.test(text)

/** RFC 4291, section 2.2. */
export const isIpv6 = (text: string): boolean => {
  if (text.length > 45) return false
  const tail = text.lastIndexOf(':') + 1
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::')
  const groups = halves.flatMap((half) => (half ? half.split(':') : []))
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
}

const DOT_STRING = /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*$/
const QUOTED_STRING = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/
const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i

/** The last label of a name is never all digits, so that no name looks like an address (RFC 1123, 2.1; RFC 3696, 2). */
export const endsInNumber = (name: string): boolean => /(?:^|\.)\d+\.?$/.test(name)

const isDomain = (name: string): boolean =>
  name.split('.').every((label) => LABEL.test(label)) && !endsInNumber(name)

/** RFC 5321, sections 4.1.2 and 4.5.3.1. */
export const isEmail = (text: string): boolean => {
  const at = text.lastIndexOf('@')
  if (text.length > 254 || at < 1 || at > 64) return false
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)]
  if (!DOT_STRING.test(local) && !QUOTED_STRING.test(local)) return false
  const literal = /^\[(IPv6:)?(.*)]$/i.exec(domain)
  if (literal) return literal[1] ? isIpv6(literal[2]) : isIpv4(literal[2])
  return isDomain(domain)
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)]|([\w.~!$&'()*+,;=%-]*))(?::\d*)?$/
const PATH_AND_MORE = /^[\w.~!$&'()*+,;=%:@/?-]*(?:#[\w.~!$&'()*+,;=%:@/?-]*)?$/
const IP_FUTURE = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i

/**
 * RFC 3986, section 3. The web's schemes also need a host (RFC 9110, section 4.2; RFC 6455, section 3).
 * The host need not be a DNS name: section 3.2.2 reads even `999.999.999.999` as a registered name.
 */
export const isUri = (text: string): boolean => {
  const scheme = SCHEME.exec(text)?.[0]
  if (!scheme || /%(?![\da-f]{2})/i.test(text)) return false
  const rest = text.slice(scheme.length)
  const authority = /^\/\/([^/?#]*)/.exec(rest)
  const host = AUTHORITY.exec(authority?.[1] ?? '')
  if (!host || !PATH_AND_MORE.test(rest.slice(authority?.[0].length))) return false
  if (host[1] !== undefined) return isIpv6(host[1]) || IP_FUTURE.test(host[1])
  return host[2] !== '' || !/^(?:https?|wss?|ftp):/i.test(scheme)
}

/** RFC 1123, section 2.1. */
export const isHostname = (text: string): boolean => {
  const name = text.replace(/\.$/, '')
  return name.length <= 253 && isDomain(name)
}

export const isCidr = (text: string): boolean => {
  const [, address = '', bits] = /^([^/]*)\/(0|[1-9]\d{0,2})$/.exec(text) ?? []
  return isIpv4(address) ? Number(bits) <= 32 : isIpv6(address) && Number(bits) <= 128
}

/** By the URL Standard. A browser drops control characters and outer spaces, but the string would keep them. */
export const isWebUrl = (text: string): boolean => {
  if (!/^https?:\/\//i.test(text) || /\p{Cc}| $/u.test(text)) return false
  try {
    return !!new URL(text)
  } catch {
    return false
  }
}

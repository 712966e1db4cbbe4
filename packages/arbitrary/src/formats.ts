const LABEL = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`
const DOMAIN = String.raw`(?:${LABEL}\.)+[a-z]{2,6}`
const ANY_HOST = String.raw`${LABEL}(?:\.${LABEL})*`.replaceAll('a-z', 'a-zA-Z')
/** Placed before a host name that ends the text, this rules out a last label of digits alone. */
const NOT_NUMERIC = String.raw`(?!(?:.*\.)?\d+\.?$)`
const LOCAL = String.raw`[\w!#$%&'*+/=?^\x60{|}~-]`
const IN_URL = String.raw`(?:[\w.~!$&'()*+,;=:@/?-]|%[\dA-F]{2})`
const WEB = String.raw`https?://(?:[a-z][a-z\d]{0,19}\.){1,2}[a-z]{2,6}(?:/[\w~-]+)*(?:\?\w+=\w*)?(?:#\w+)?`

const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`
const IPV4 = String.raw`${BYTE}(?:\.${BYTE}){3}`
const GROUP = String.raw`[\da-f]{1,4}`
const IPV6 = `(?:(?:${GROUP}:){7}${GROUP}|(?:${GROUP}(?::${GROUP}){0,3})?::(?:${GROUP}(?::${GROUP}){0,2})?)`

const DATE = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-](?:0\d|1[0-2]):[03]0)`
const unit = (letter: string): string => String.raw`(?:[1-9]\d{0,2}${letter})?`

/**
 * By the name of a format in JSON Schema, or else of its check: the texts as they usually are, and then a wider form
 * for when the other checks leave none of those.
 */
export const FORMATS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    email: [
      String.raw`(?=[^@]{1,64}@)[a-z\d]+(?:[._+-][a-z\d]+)*@${DOMAIN}`,
      String.raw`(?=[^@]{1,64}@)${LOCAL}+(?:\.${LOCAL}+)*@${NOT_NUMERIC}${ANY_HOST}`,
    ],
    uri: [
      WEB,
      String.raw`[a-zA-Z][a-zA-Z\d+.-]*:(?://${ANY_HOST}(?::\d+)?(?:[/?]${IN_URL}*)?|(?!//)${IN_URL}*)(?:#${IN_URL}*)?`,
    ],
    web_url: [WEB, String.raw`https?://${ANY_HOST}(?::\d{1,5})?(?:[/?#].*)?`],
    hostname: [`${NOT_NUMERIC}${LABEL}|${DOMAIN}`, String.raw`${NOT_NUMERIC}${ANY_HOST}\.?`],
    ipv4: [IPV4],
    ipv6: [IPV6, String.raw`[\da-fA-F:.]+`],
    cidrv4: [String.raw`${IPV4}/(?:3[0-2]|[12]?\d)`],
    cidrv6: [String.raw`${IPV6}/(?:12[0-8]|1[01]\d|[1-9]?\d)`],
    uuid: [String.raw`[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}`, '.{36}'],
    date: [DATE],
    time: [TIME],
    'date-time': [`${DATE}T${TIME}`],
    duration: [`P(?=.)${[...'YMD'].map(unit).join('')}(?:T(?=.)${[...'HMS'].map(unit).join('')})?`],
  }),
)

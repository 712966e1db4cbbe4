import { type Columns, type Entries, isObject } from './objects.ts'

/** Numbers, dates, versions and IP addresses; hashes and UUIDs; URLs and e-mail addresses. */
const ID = /^-?\d[\d.:TZ+-]*$|^(?=\D*\d)[\da-f-]{16,}$|^[a-z]+:\/\/|^[^@\s]+@[^@\s]+$/i
/** Such as `ORD-10234` and `cus_N3x9Qa7`. One of them alone may well be a name. */
const LIKELY_ID = /\d{4}|\d[a-z]+\d+[a-z]/i
/** Codes such as `EUR` and `en-GB`, and paths. */
const CODE = /^[A-Z]{2,3}$|^[a-z]{2}[-_][A-Z]{2}$|\//

/** Nobody names more fields than this by hand. */
const MOST_FIELDS = 300
/** From this many keys on, it tells something if the average key is in less than this share of the objects. */
const [MANY_KEYS, SELDOM] = [20, 0.15]

/** Guesses whether the keys are data, and not the names of fields. A wrong guess never refuses a sample. */
export const areRecords = (objects: readonly Entries[], columns: Columns): boolean => {
  const keys = [...columns.keys()]
  if (keys.length > MOST_FIELDS || keys.every((key) => ID.test(key))) return true
  if (keys.length < 2) return false
  const values = [...columns.values()].flat()
  const areOfOneSort =
    new Set(values.map((value) => (value instanceof Number ? 'number' : typeof value))).size === 1
  const holdOwnKey = [...columns].every(([key, column]) =>
    column.every((value) => isObject(value) && Object.values(value).includes(key)),
  )
  const areNumbered =
    values.every(isObject) && new Set(keys.map((key) => key.replace(/\d+$/, '#'))).size === 1
  const areCodes = keys.length > 2 && keys.every((key) => CODE.test(key))
  const seldomRecur = keys.length >= MANY_KEYS && values.length < SELDOM * keys.length * objects.length
  return (
    holdOwnKey ||
    areNumbered ||
    (areOfOneSort && (areCodes || seldomRecur)) ||
    keys.every((key) => ID.test(key) || LIKELY_ID.test(key))
  )
}

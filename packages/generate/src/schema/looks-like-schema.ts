import { isOpenApi } from './document/document.ts'
import { isKeyword, readKeywords, strangersIn } from './document/keywords.ts'
import { CONTAINERS } from './document/references.ts'
import { isDictionary, own } from './document/values.ts'

const META_SCHEMA = /^https?:\/\/(json-schema\.org\/|spec\.openapis\.org\/oas\/[^/]+\/dialect\/)/

/** Whether it has well-formed keywords that say what a value is like. */
const describes = (value: unknown, depth: number): boolean => {
  if (!isDictionary(value)) return false
  let isWellFormed = true
  const says = readKeywords(value, () => {
    isWellFormed = false
  })
  const hasType = says.type?.some((type) => type !== null && type !== 'file' && type !== 'any')
  return isWellFormed && !!(hasType || says.$ref || says.enum || 'const' in says || hasParts(value, depth))
}

/** Whether it holds schemas where a schema would, and nothing else there. */
const hasParts = (value: unknown, depth: number): boolean => {
  const lists = ['properties', 'patternProperties', 'allOf', 'anyOf', 'oneOf', 'prefixItems', ...CONTAINERS]
  const parts = [
    ...lists.flatMap((name) => Object.values(own(value, name) ?? {})),
    ...['items', 'additionalProperties'].flatMap((name) => own(value, name) ?? []),
  ]
  return (
    depth > 0 &&
    parts.every((part) => typeof part === 'boolean' || isDictionary(part)) &&
    parts.slice(0, 20).some((part) => describes(part, depth - 1))
  )
}

/** The guess between a schema or an OpenAPI document, and a sample of data. */
export const looksLikeSchema = (document: unknown): boolean => {
  if (!isDictionary(document)) return false
  if (isOpenApi(document))
    return ['info', 'paths', 'components', 'definitions'].some((name) => isDictionary(document[name]))
  // A file that names any other schema is an instance of that.
  if (typeof document.$schema === 'string') return META_SCHEMA.test(document.$schema)
  const [keywords, strangers] = [Object.keys(document).filter(isKeyword).length, strangersIn(document).length]
  if (!describes(document, 3)) return false
  return hasParts(document, 3) ? strangers <= keywords : strangers === 0 && !('id' in document)
}

/** Of a document that looks like a schema: whether it could as well be data, as it names no standard and holds no schemas. */
export const couldBeSample = (document: unknown): boolean =>
  !isOpenApi(document) && own(document, '$schema') === undefined && !hasParts(document, 3)

import { type Codec, type CodecLike, type Path, sensitive, unknown } from '@unmarshal/core'
import {
  codecOf,
  type Definition,
  type Description,
  decodedSide,
  descriptionOf,
  type Finding,
  isDictionary,
  once,
  setKey,
  show,
} from '@unmarshal/core/extend'
import { shapeOf } from '@unmarshal/core/format'
import { adapt } from './adapt.ts'
import type { Dialect } from './preparing.ts'
import { withEncoder } from './read-back.ts'
import { itemsOf, readVariables } from './read-variables.ts'
import { isIndexed, markIndexed } from './tree.ts'
import { nameAt, writeVariables } from './variables.ts'

/** Options of `env`. */
export interface EnvOptions {
  /** Goes before every name, with an underscore between. */
  readonly prefix?: string
  /** Wire data that the variables override, such as what a file of settings holds. */
  readonly base?: unknown
}

const ENV: Dialect = { itemsOf, omitsUnticked: false }

/** `base` with `over` on top of it. A variable with an index changes that item alone. */
const overlaid = (base: unknown, over: unknown): unknown => {
  // An empty variable is an empty string or list, but no reason to forget a number.
  const mayBeEmpty = base == null || typeof base === 'string' || Array.isArray(base)
  if (over === undefined || (over === '' && !mayBeEmpty)) return base
  if (isIndexed(over) && Array.isArray(base))
    return markIndexed(
      Object.assign(
        [...base],
        over.map((item, index) => overlaid(base[index], item)),
      ),
    )
  if (!isDictionary(over)) return over
  if (!isDictionary(base)) return Object.keys(over).length || base == null ? over : base
  const merged = { ...base }
  for (const [key, value] of Object.entries(over))
    setKey(merged, key, overlaid(Object.hasOwn(base, key) ? base[key] : undefined, value))
  return merged
}

/** How many keys of a path lead to something in a value. A string is the end of the way. */
const reach = (value: unknown, path: Path): [length: number, found: unknown] => {
  let found = value
  for (const [length, key] of path.entries()) {
    if (typeof found !== 'object' || !found || !Object.hasOwn(found, key)) return [length, found]
    found = (found as Record<string | number, unknown>)[key]
  }
  return [path.length, found]
}

const describeEnv = (inner: Description, options: EnvOptions): Description => {
  const { base } = options
  const prefix = options.prefix?.replace(/_$/, '') ?? ''
  const adapted = once(() => adapt(inner, ENV))
  const shape = once(() => shapeOf(inner).root)

  /** An issue lies at its variable. One about a value of the base, or a whole object, keeps its path. */
  const atVariable = (finding: Finding, depth: number, tree: unknown): Finding => {
    const path = finding.path.slice(depth)
    const [length, found] = reach(tree, path)
    const isFromVariable = typeof found === 'string'
    const isThere = length === path.length || reach(base, path)[0] === path.length
    if (!path.length || (isThere && !isFromVariable)) return finding
    const name = nameAt(prefix, shape(), isFromVariable ? path.slice(0, length) : path)
    const placed = {
      ...finding,
      path: [...finding.path.slice(0, depth), name, ...(isFromVariable ? path.slice(length) : [])],
    }
    if (finding.code !== 'unknown_key' || finding.wording) return placed
    const meant = finding.params?.suggestion
    const suggestion =
      typeof meant === 'string' ? nameAt(prefix, shape(), [...path.slice(0, -1), meant]) : undefined
    return {
      ...placed,
      message: `unknown variable ${show(name)}${suggestion ? `; did you mean ${show(suggestion)}?` : ''}`,
      params: { key: name, ...(suggestion && { suggestion }) },
    }
  }

  const node: Omit<Definition, 'encode'> = {
    kind: 'env',
    name: `Env<${inner.name}>`,
    expected: 'an object of variables',
    pure: !!inner.pure,
    admits: (kind) => kind === 'object',
    decode(input, run) {
      if (!isDictionary(input)) return run.mismatch('an object of variables, such as process.env', input)
      const variables = Object.entries(input).flatMap(([name, value]) =>
        /^(string|number|boolean)$/.test(typeof value) ? [[name, String(value)] as const] : [],
      )
      const tree = readVariables(new Map(variables), prefix, shape())
      const depth = run.path.length
      return run.adopt(run.attempt(adapted(), overlaid(base, tree)), (finding) =>
        atVariable(finding, depth, tree),
      )
    },
    mapParts: (change) => describeEnv(change(inner), options),
    decoded: () => decodedSide(inner),
    reads: () => ({ entries: descriptionOf(unknown) }),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => writer.of(inner),
  }
  return withEncoder(node, inner, (wire) => writeVariables(wire, prefix, shape()))
}

/**
 * Reads `process.env` with the codec that reads the JSON: `db.maxSize` comes from `PREFIX_DB_MAX_SIZE`, and a list from
 * items with commas between them. No value ever appears in its issues.
 *
 * @example
 * const Config = env(c.struct({ db: c.struct({ maxSize: c.int }) }), { prefix: 'APP' })
 * c.decodeOrThrow(Config, { APP_DB_MAX_SIZE: '5' }) // => { db: { maxSize: 5 } }
 */
export const env = <A>(
  codec: CodecLike<A>,
  options: EnvOptions = {},
): Codec<A, Record<string, string>, Record<string, string | undefined>> =>
  sensitive({ showKeys: true })(
    codecOf<A, Record<string, string>>(describeEnv(descriptionOf(codec), options)),
  )

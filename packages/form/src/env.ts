import { type Codec, type CodecLike, type Path, sensitive, unknown } from '@unmarshal/core'
import {
  codecOf,
  type Definition,
  type Description,
  decodedSide,
  describe,
  descriptionOf,
  FAILED,
  type Finding,
  isDictionary,
  once,
  show,
} from '@unmarshal/core/extend'
import { adapt } from './adapt.ts'
import { hasSecrets, layoutOf, nestedPath, publicPath } from './layout.ts'
import { overlaid, reach } from './overlay.ts'
import type { Dialect } from './preparing.ts'
import { isSameTree, withEncoder } from './read-back.ts'
import { itemsOf, readVariables, type Variables } from './read-variables.ts'
import { nameAt } from './variable-names.ts'
import { writeVariables } from './write-variables.ts'

/** Options of `env`. */
export interface EnvOptions {
  /** Goes before every name, with an underscore between. */
  readonly prefix?: string
  /** Wire data that the variables override, such as what a file of settings holds. */
  readonly base?: unknown
}

const ENV: Dialect = { itemsOf, omitsUnticked: false, skipsBlankItems: false }

const describeEnv = (inner: Description, options: EnvOptions): Description => {
  const { base } = options
  const prefix = options.prefix?.replace(/_$/, '') ?? ''
  const adapted = once(() => adapt(inner, ENV))
  const layout = once(() => layoutOf(inner))
  const isSecret = once(() => hasSecrets(inner))
  const nameOf = (path: Path): string => nameAt(prefix, layout(), path)

  /** Moves an issue to its variable. An issue about a value from `base`, or about a whole object, keeps its path. */
  const atVariable = (finding: Finding, depth: number, variables: Variables, merged: unknown): Finding => {
    const [above, path] = [finding.path.slice(0, depth), finding.path.slice(depth)]
    const nested = nestedPath(layout(), path)
    const [length, found] = reach(variables.wire, nested)
    const source = variables.sourceOf(path) ?? variables.sourceOf(nested.slice(0, length))
    const isFromVariable = source !== undefined || typeof found === 'string'
    if (!path.length || (!isFromVariable && reach(merged, path)[0] === path.length)) return finding

    const shown = publicPath(layout(), path)
    if (shown.length < path.length) {
      const isAboutKey = /^(unknown|duplicate)_key$/.test(finding.code) && !finding.wording
      const hidden = isAboutKey && { message: `a hidden key is not valid (${finding.code})`, params: {} }
      return { ...finding, ...hidden, path: shown.length ? [...above, nameOf(shown)] : above }
    }
    const isInsideText = typeof found === 'string'
    const name = source ?? nameOf(isInsideText ? nested.slice(0, length) : nested)
    const placed = { ...finding, path: [...above, name, ...(isInsideText ? nested.slice(length) : [])] }
    if (finding.code !== 'unknown_key' || finding.wording) return placed
    const meant = finding.params?.suggestion
    const suggestion = typeof meant === 'string' ? nameOf([...nested.slice(0, -1), meant]) : undefined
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
      const texts = Object.entries(input).flatMap(([name, value]) =>
        /^(string|number|boolean)$/.test(typeof value) ? [[name, String(value)] as const] : [],
      )
      const variables = readVariables(texts, prefix, layout())
      for (const { code, message, path, variable, ...details } of variables.problems) {
        const name = isSecret() ? nameOf(publicPath(layout(), path)) : variable
        // With `isSecret`, the issue counts as free of secrets already, and so keeps its message.
        run.report(code, message, undefined, { ...details, path: name ? [name] : [], isSecret: true })
      }
      if (variables.problems.length) return FAILED
      const merged = overlaid(base, variables.wire, layout())
      const depth = run.path.length
      return run.adopt(run.attempt(adapted(), merged), (finding) =>
        atVariable(finding, depth, variables, merged),
      )
    },
    mapParts: (change) => describeEnv(change(inner), options),
    decoded: () => decodedSide(inner),
    reads: () => ({ entries: descriptionOf(unknown) }),
    redirect: (path) => [inner, path],
    jsonSchema: (writer) => writer.of(inner),
  }
  return withEncoder(node, inner, {
    write: (wire, spelling) => writeVariables(wire, prefix, layout(), spelling),
    isReadAsWritten(wire, written) {
      const { wire: tree, problems } = readVariables(Object.entries(written), prefix, layout())
      return !problems.length && isSameTree(wire, tree, layout(), ENV)
    },
  })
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
): Codec<A, Record<string, string>, Record<string, string | undefined>> => {
  const node = describeEnv(descriptionOf(codec), options)
  const hidden = descriptionOf(sensitive({ showKeys: true })(codecOf(node)))
  // Exceptions are still cleared of values at the root. The encoder of `sensitive` would also drop their cause.
  return codecOf(describe({ ...hidden, encode: node.encode }))
}

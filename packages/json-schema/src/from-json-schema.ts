import type { Codec } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  describe,
  FAILED,
  isDictionary,
  type Kind,
  once,
  onceEach,
  oneOf,
  type Run,
  show,
} from '@unmarshal/core/extend'
import { formatNamed } from './checking/formats.ts'
import { sourceFor } from './checking/large-integers.ts'
import { expectedOf, mayTake, outlineOf } from './checking/outline.ts'
import { planOf } from './checking/plan.ts'
import { type Plan, Walk } from './checking/walk.ts'
import { DIALECTS, UNSTATED } from './reading/dialects.ts'
import { JSON_TYPES, typeOf } from './reading/json-values.ts'
import { appliedInPlace, type Node } from './reading/node.ts'
import { readSchema } from './reading/read-schema.ts'
import type { Target } from './targets.ts'
import { writeNodes } from './write-nodes.ts'

/** Options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** The dialect of a schema that names none. By default 2020-12, in which older keywords keep their meaning. */
  readonly target?: Target | 'draft-2019-09' | 'draft-06' | 'draft-04'
  /**
   * Checks each `format`, and throws for an unknown one. An object does that too, and gives by name a test of your own
   * for strings, or `false` for a format to leave unchecked.
   */
  readonly formats?: boolean | Readonly<Record<string, ((text: string) => boolean) | false>>
}

const checkOptions = ({ target, formats = false, ...others }: FromJsonSchemaOptions): void => {
  const [stranger] = Object.keys(others)
  if (stranger !== undefined)
    throw new TypeError(`unknown option ${show(stranger)}; the options are target and formats`)
  if (target !== undefined && !Object.hasOwn(DIALECTS, target))
    throw new TypeError(`expected as the target ${oneOf(Object.keys(DIALECTS))}, got ${show(target)}`)
  if (typeof formats !== 'boolean' && !isDictionary(formats))
    throw new TypeError(`expected as formats a boolean or an object, got ${show(formats)}`)
  for (const [name, test] of Object.entries(formats))
    if (test !== false && typeof test !== 'function')
      throw new TypeError(`expected for the format ${show(name)} a function or false, got ${show(test)}`)
}

const isOverflow = (error: unknown): boolean => /call stack|much recursion/.test(Object(error).message)

const check = (plan: Plan, value: unknown, run: Run): unknown => {
  if (!typeOf(value)) return run.mismatch(expectedOf([plan.node]), value)
  const walk = new Walk(run)
  if (walk.apply(plan, value)) return value
  walk.wants = 'all'
  walk.apply(plan, value)
  return FAILED
}

const admits = (root: Node, kind: Kind): boolean | undefined => {
  const type = JSON_TYPES.find((name) => name === (kind === 'bigint' ? 'number' : kind))
  if (!type || !mayTake(root, type)) return false
  return outlineOf(root).types ? true : undefined
}

/** The keys that a schema names at its top level, also through references and in the members of a union. */
const keysOf = onceEach((root: Node): string[] => {
  const nodes = new Set([root])
  for (const node of nodes) for (const part of appliedInPlace(node)) nodes.add(part)
  const keys = [...nodes].flatMap(({ keywords }) => [
    ...(keywords.properties?.keys() ?? []),
    ...(keywords.required ?? []),
  ])
  return [...new Set(keys)]
})

/** `source` gives the value to check. It is a part, so that a text format can rewrite it, as for `bigIntegers`. */
const describeSchema = (nodes: readonly Node[], source: Description, pure: boolean): Description => {
  const [root] = nodes
  const plan = planOf(root)
  const takesNull = once(() => codecOf(self).is(null))
  const self: Description = describe({
    name: 'JsonSchema',
    expected: expectedOf([root]),
    pure,
    admits: (kind) => (kind === 'null' ? takesNull() : admits(root, kind)),
    decode(input, run) {
      const value = run.decode(source, input)
      try {
        return value === FAILED ? value : check(plan, value, run)
      } catch (error) {
        // A long chain of schemas at each level can end the stack before `maxDepth` is reached.
        if (!isOverflow(error)) throw error
        return run.report('too_deep', 'nested too deep for the stack, or cyclic', value)
      }
    },
    encode: (value) => value,
    // All of the value is read. Naming its keys tells `strict` and `env` of them.
    reads: () => ({
      at: [[], ...keysOf(root).map((key) => [key])].map((path) => [path, source]),
    }),
    mapParts: (change) => describeSchema(nodes, change(source), pure),
    jsonSchema: (writer) => writeNodes(nodes, writer),
  })
  return self
}

/**
 * A codec that takes what a JSON Schema does, and gives the value as it came. What it cannot enforce throws now, with
 * the place. Nothing is fetched. The type `A` is yours to state, and is not compared with the schema.
 *
 * @example
 * fromJsonSchema({ type: 'array', items: { minimum: 0 } }).is([1, -1]) // => false
 */
export const fromJsonSchema = <A = unknown>(
  schema: object | boolean,
  options: FromJsonSchemaOptions = {},
): Codec<A> => {
  checkOptions(options)
  const { target, formats = false } = options
  const nodes = readSchema(schema, target ? DIALECTS[target] : UNSTATED, (name, spot) =>
    formatNamed(formats, name, spot),
  )
  return codecOf(describeSchema(nodes, sourceFor(nodes), !Object.values(formats).some(Boolean)))
}

// A node that has no value, such as one under an unknown tag, is an issue only if the codec does read it. That shows only
// in the decode, as another member of a union may be the one that fits. So a symbol stands in for it in the wire value.
// Codecs for JSON's types refuse a symbol by themselves. Those that take anything are made to here.
import {
  type Description,
  describe,
  FAILED,
  isFormat,
  mapParts,
  partsOf,
  type Run,
  rewrite,
  someNode,
} from '@unmarshal/core/extend'

/** Why a node has no value. */
export interface Cause {
  readonly code: string
  readonly message: string
  readonly offset: number
  /** For an integer on which the versions disagree: what it is in YAML 1.2. */
  readonly number?: number
}

/** Reports the first stand-in in a value, but for those under the keys in `except`, and tells whether there was one. */
const reportsStandIn = (
  run: Run,
  value: unknown,
  path: (string | number)[],
  except?: ReadonlySet<string>,
): boolean => {
  if (typeof value === 'symbol') return !!run.report('syntax', 'this has no value', value, { path })
  // What a tag's function gave may be of any class, and even cyclic.
  if (typeof value !== 'object' || !value || path.length > run.maxDepth) return false
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    path.push(key)
    if (!except?.has(key as string) && reportsStandIn(run, value[key as never], path)) return true
    path.pop()
  }
  return false
}

const takesAnything = (node: Description): boolean =>
  (node.name === 'unknown' || !node.reads) && !partsOf(node).length

const keepsOthers = (node: Description): boolean => !!node.fields && node.unknownKeys === 'keep'

const isOpen = (node: Description): boolean => keepsOthers(node) || takesAnything(node)

const refusing = (node: Description): Description => {
  const except = node.reads?.().except
  const { compileDecode: _compiled, ...plain } = node
  return describe({
    ...plain,
    ...(node.mapParts && { mapParts: (change) => refusing(mapParts(node, change)) }),
    decode: (input, run) => (reportsStandIn(run, input, [], except) ? FAILED : run.decode(node, input)),
  })
}

/** The description in which no stand-in gets into a decoded value, or to a user's code. */
export const refusingStandIns = (root: Description): Description =>
  someNode(root, isOpen)
    ? rewrite(root, (node, inside) => (isFormat(node) ? node : isOpen(node) ? refusing(inside()) : inside()))
    : root

import type { Description } from '../ground/description.ts'
import { isKind } from '../ground/node-kind.ts'
import type { Rule } from '../ground/rule.ts'
import { partsOf } from './parts.ts'

/** All that a node may run: its parts, what it says that it reads, and what gets its value next. */
const runsOf = (node: Description): Description[] => {
  const { at = [], items = [], entries = [] } = node.reads?.() ?? {}
  const parts = partsOf(node)
  return [parts.length ? parts : [...at.map(([, part]) => part), items, entries], node.next ?? []].flat(2)
}

// A lazy codec can make new codecs without end, each inside the last. No input is nested as deep as this.
const MAX_LAZY_DEPTH = 600
const MAX_NODES = 200_000

/** Whether the node, or one that it runs at any depth, passes the test. */
export const someNode = (root: Description, test: (node: Description) => boolean): boolean => {
  /** For each node, how many lazy ones lie on the shortest way to it. */
  const nodes = new Map([[root, 0]])
  for (const [node, depth] of nodes) {
    if (test(node)) return true
    if (depth > MAX_LAZY_DEPTH || nodes.size > MAX_NODES) continue
    for (const part of runsOf(node))
      if (!nodes.has(part)) nodes.set(part, depth + (isKind(node, 'lazy') ? 1 : 0))
  }
  return false
}

type RuleTest = (rule: Rule) => boolean

const answers = new WeakMap<RuleTest, WeakMap<Description, boolean>>()

/** Whether any rule at any depth passes the test. The answer is kept for each test and root. */
export const hasRule = (root: Description, test: RuleTest): boolean => {
  const known = answers.get(test) ?? new WeakMap()
  answers.set(test, known)
  if (!known.has(root))
    known.set(
      root,
      someNode(root, (node) => !!node.rules?.some(test)),
    )
  return !!known.get(root)
}

export const isAsyncRule: RuleTest = (rule) => rule.layer === 'async'

import type { Description } from '../../ground/description.ts'
import { onceEach } from '../../ground/once.ts'
import type { Path } from '../../ground/path.ts'
import type { Rule } from '../../ground/rule.ts'
import { isFormat, partsOf } from '../../walks/parts.ts'
import { type Reader, readingOf } from '../../walks/readers.ts'
import { hasRule, someNode } from '../../walks/search.ts'

export const isSecretRule = (rule: Rule): boolean => rule.layer === 'secret'

/** All that gets the very input of these nodes, or their value: through wrappers, members, formats and steps. */
const sharingInput = (roots: readonly Description[]): Description[] => {
  const nodes = new Set(roots)
  for (const node of nodes) {
    for (const [path, part] of node.reads?.().at ?? []) if (!path.length) nodes.add(part)
    for (const part of [isFormat(node) ? partsOf(node) : [], node.next ?? []].flat()) nodes.add(part)
  }
  return [...nodes]
}

const secretRulesOf = (nodes: readonly Description[]): Rule[] =>
  nodes.flatMap((node) => node.rules?.filter(isSecretRule) ?? [])

export const readsSecret = (node: Description): boolean => secretRulesOf(sharingInput([node])).length > 0

/** For a record or its like, whose parts are its key and its value. */
const hasSecretKeys = (node: Description): boolean => {
  const [key, value] = !node.fields && node.reads?.().entries ? partsOf(node) : []
  return !!value && readsSecret(key)
}

/** Whether the keys of some object below this node are secret. */
const holdsSecretKeys = onceEach((root: Description) =>
  someNode(
    root,
    (node) =>
      hasSecretKeys(node) ||
      (secretRulesOf([node]).some((rule) => !rule.showsKeys) && node.admits('object') !== false),
  ),
)

/** How a place in the input stands to the secrets in it. */
export interface Secrecy {
  /** It is a secret, lies in one, or should hold one: what stands in place of a list of secrets is likely to be one. */
  readonly isSecret: boolean
  /** Its path, up to the first key that is a part of a secret. */
  readonly path: Path
}

/** Follows a wire path through all that reads along it, so that every member of a union counts. */
export const secrecyAt = (root: Description, path: Path): Secrecy => {
  let readers: Reader[] = [{ path: [], description: root }]
  const around: Rule[] = []
  let mayBeRespelt = false
  for (let depth = 0; ; depth++) {
    const here = sharingInput(readers.flatMap((reader) => (reader.path.length ? [] : reader.description)))
    around.push(...secretRulesOf(here))
    if (depth === path.length)
      return {
        path,
        isSecret: around.length > 0 || readers.some(({ description }) => hasRule(description, isSecretRule)),
      }
    const { byKey, items, entries } = readingOf([
      ...readers,
      ...here.map((description) => ({ path: [], description })),
    ])
    const key = path[depth]
    const hidesKeys = around.some((rule) => !rule.showsKeys) || here.some((node) => hasSecretKeys(node))
    if (typeof key === 'string' && !byKey.has(key) && hidesKeys)
      return { isSecret: true, path: path.slice(0, depth) }
    // Below a node that respells keys, a key that nothing declares may stand for one that leads to secret keys.
    mayBeRespelt ||= here.some((node) => !!node.redirect)
    const isFlat = here.some((node) => !!node.reads?.().separator)
    const isLost = typeof key === 'string' && !byKey.has(key) && (isFlat || (mayBeRespelt && byKey.size > 0))
    const shownLength = isFlat ? depth : depth + 1
    if (isLost && shownLength < path.length && here.some((node) => holdsSecretKeys(node)))
      return { isSecret: true, path: path.slice(0, shownLength) }
    readers =
      typeof key === 'number'
        ? items
        : [...(byKey.get(key) ?? []), ...entries.filter(({ except }) => !except?.has(key))]
  }
}

import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { onceEach } from '@unmarshal/core/extend'
import type { Warning } from '../../model.ts'
import { constrains, type Keywords, readKeywords } from './keywords.ts'
import { own } from './values.ts'

/** A place in the document. An object has one node, however it is reached. */
export interface Node {
  readonly raw: unknown
  readonly serial: number
  readonly parent: Node | undefined
  readonly key: string
  readonly pointer: string
  /** The address that references in it are relative to. */
  readonly base: string
  readonly isSynthetic: boolean
}

export interface Document {
  readonly root: Node
  readonly isOpenApi: boolean
  readonly warnings: ReadonlyMap<string, Warning>
  child(node: Node, ...path: (string | number)[]): Node
  /** A node for a schema of our own making, such as the demand for a tag. Its warnings name the place of `owner`. */
  synthetic(owner: Node, schema: object): Node
  /** Its `$id`, as it is written. */
  idOf(raw: unknown): string | undefined
  says(node: Node): Keywords
  /** How many of its nodes have been looked at. */
  size(): number
  warn(node: Node, message: string): void
}

/** An address made absolute, and its fragment. */
export const locate = (reference: string, base: string): [address: string, fragment: string] | undefined => {
  const [path, ...fragment] = reference.split('#')
  if (path && !URL.canParse(path, base)) return undefined
  return [path ? new URL(path, base).href : base, fragment.join('#')]
}

export const isOpenApi = (raw: unknown): boolean =>
  /^(3|2)(\.\d|$)/.test(String(['openapi', 'swagger'].map((key) => own(raw, key)).find(isVersion)))

const isVersion = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'

/** The number of the draft. Those that are named by a year count as 8. */
const draftOf = (raw: unknown): number => {
  if (isOpenApi(raw)) return /^3\.[1-9]/.test(String(own(raw, 'openapi'))) ? 8 : 5
  const uri = own(raw, '$schema')
  return Number((typeof uri === 'string' && /\/draft-0(\d)\//.exec(uri)?.[1]) || 8)
}

export const openDocument = (raw: unknown, file: string): Document => {
  const draft = draftOf(raw)
  const nodes = new Map<unknown, Node>()
  const warnings = new Map<string, Warning>()

  let size = 0

  const warn = (node: Node, message: string): void => {
    const place = `${file}#${node.pointer}`
    warnings.set(`${place} ${message}`, { place, message })
  }

  const idOf = (value: unknown): string | undefined => {
    const id = own(value, draft < 5 ? 'id' : '$id')
    const isIgnored = draft < 8 && value !== raw && own(value, '$ref') !== undefined
    return typeof id === 'string' && !isIgnored ? id : undefined
  }

  const nodeOf = (
    value: unknown,
    parent: Node | undefined,
    key: string,
    pointer: string,
    isSynthetic = !!parent?.isSynthetic,
  ): Node => {
    const identity = typeof value === 'object' && value !== null ? value : `${parent?.serial}/${key}`
    let node = nodes.get(identity)
    if (!node) {
      const outer = parent?.base ?? pathToFileURL(`/${basename(file)}`).href
      const base = locate(idOf(value) ?? '', outer)?.[0] ?? outer
      node = { raw: value, serial: nodes.size, parent, key, pointer, base, isSynthetic }
      if (!isSynthetic) size++
      nodes.set(identity, node)
    }
    return node
  }

  const step = (node: Node, key: string): Node =>
    nodeOf(own(node.raw, key), node, key, `${node.pointer}/${key.replace(/~/g, '~0').replace(/\//g, '~1')}`)

  const says = onceEach((node: Node): Keywords => {
    const all = readKeywords(node.raw, (message) => warn(node, message))
    if (draft >= 8 || all.$ref === undefined) return all
    const { type, format, required, ...others } = all
    if (constrains(others) || Array.isArray(required) || all.allOf || all.anyOf || all.oneOf)
      warn(node, 'the constraints beside $ref are left out, as this version of the standard says')
    const { $ref, title, description, deprecated, readOnly, writeOnly, nullable = all['x-nullable'] } = all
    return {
      $ref,
      title,
      description,
      deprecated,
      readOnly,
      writeOnly,
      nullable,
      default: all.default,
      unmapped: [],
    }
  })

  return {
    root: nodeOf(raw, undefined, '', ''),
    isOpenApi: isOpenApi(raw),
    warnings,
    child: (node, ...path) => path.map(String).reduce(step, node),
    synthetic: (owner, schema) => nodeOf(schema, owner, '', owner.pointer, true),
    size: () => size,
    idOf,
    says,
    warn,
  }
}

// Nests the environment's variables into a wire value, by following what the codec reads.

import type { Path } from '@unmarshal/core'
import { setKey } from '@unmarshal/core/extend'
import { areObjectKeys, isDeclared, isIndex, type Layout, splitKey } from './layout.ts'
import { ITEMS_AND_FIELDS, type Problem } from './problem.ts'
import { markIndexed } from './tree.ts'
import { firstSegment, recordKeyIn, spellingsIn } from './variable-names.ts'

/** How many keys the path of a variable may have. */
export const MAX_DEPTH = 32

/** How long a list with gaps may be. A list without gaps may have any length, as each item takes a variable. */
const MAX_SPARSE_LENGTH = 1000

interface Variable {
  readonly name: string
  /** What is left of the name below the current place, or `undefined` if the variable names that place itself. */
  readonly rest: string | undefined
  readonly value: string
}

/** A place in the wire value. */
interface Position {
  readonly layout: Layout
  readonly path: Path
  /** Whether a key of the path is data, like a record's key, and so must stay out of messages. */
  readonly hasDataKeys: boolean
}

/** The result of reading the variables. */
export interface Variables {
  readonly wire: unknown
  readonly problems: readonly (Problem & { readonly variable: string })[]
  /** The name of the variable from which the string at a path came. */
  sourceOf(path: Path): string | undefined
}

export const itemsOf = (text: string): string[] =>
  text.trim() ? text.split(',').map((item) => item.trim()) : []

/** The variable as seen from below a segment of its name, or nothing if it does not continue with that segment. */
const descend = (variable: Variable, segment: string): Variable[] => {
  const { rest } = variable
  if (rest === segment) return [{ ...variable, rest: undefined }]
  return rest?.startsWith(`${segment}_`) ? [{ ...variable, rest: rest.slice(segment.length + 1) }] : []
}

/** Groups variables by the key that `keyOf` finds at the start of each. */
const grouped = (
  variables: readonly Variable[],
  keyOf: (rest: string) => string,
): Map<string, Variable[]> => {
  const groups = new Map<string, Variable[]>()
  for (const variable of variables) {
    if (!variable.rest) continue
    const key = keyOf(variable.rest)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(...descend(variable, key))
  }
  return groups
}

/** `HOST_08` is the same item as `HOST_8`. */
const withoutPadding = (variable: Variable): Variable => ({
  ...variable,
  rest: variable.rest?.replace(/^0+(?=\d+(_|$))/, ''),
})

const childOf = ({ layout, path, hasDataKeys }: Position, key: string | number): Position => ({
  layout: layout.at(key),
  path: [...path, key],
  hasDataKeys: hasDataKeys || !isDeclared(layout, key),
})

const pathId = (path: Path): string => JSON.stringify(path.map(String))

/** What the earlier passes have found. A pass that lacks one of these leaves out the step that needs it. */
interface Claims {
  /** The variables that fields read under the spelling that they write. No other spelling may take those. */
  readonly byFirstSpelling?: ReadonlySet<string>
  /** The variables that fields read under any spelling. No record may take those. */
  readonly byFields?: ReadonlySet<string>
}

/** One pass over the variables. */
class Pass {
  readonly used = new Set<string>()
  readonly sources = new Map<string, string>()
  readonly problems: Variables['problems'][number][] = []
  private claims: Claims
  private readonly hasPrefix: boolean

  constructor(hasPrefix: boolean, claims: Claims = {}) {
    this.claims = claims
    this.hasPrefix = hasPrefix
  }

  /**
   * Reads the root, or the value of a record's key. Two trial passes let the fields choose first, so that
   * DB_MAX_SIZE, which is `dbMaxSize`, is not also a key that `db` does not know. They do not enter records.
   */
  readFieldsFirst(variables: readonly Variable[], position: Position): unknown {
    const usedWith = (claims: Claims): Set<string> => {
      const trial = new Pass(this.hasPrefix, claims)
      trial.read(variables, position)
      return trial.used
    }
    const outer = this.claims
    const byFirstSpelling = usedWith({})
    this.claims = { byFirstSpelling, byFields: usedWith({ byFirstSpelling }) }
    const value = this.read(variables, position)
    this.claims = outer
    return value
  }

  private read(variables: readonly Variable[], position: Position): unknown {
    const { layout, path } = position
    const own = this.ownVariables(variables, position)
    const hasChildren = layout.keys.size > 0 || layout.hasItems || layout.hasEntries
    if (!variables.length || (!own.length && !hasChildren)) return undefined
    if (path.length > MAX_DEPTH) {
      const message = `the variable is nested more than ${MAX_DEPTH} levels deep`
      return this.report(own[0] ?? variables[0], {
        code: 'too_deep',
        message,
        path,
        params: { max: MAX_DEPTH },
      })
    }
    const items = layout.hasItems ? this.readItems(variables, position) : new Map<string, unknown>()
    const others = items.size
      ? variables.filter(({ rest }) => !items.has(firstSegment(rest ?? '')))
      : variables
    const object = this.readObject(others, position, items.size > 0)
    if (!items.size) return object ?? this.readText(own, position)
    const container = this.joinItems(items, object, variables, position)
    const text = Array.isArray(container) ? this.readText(own, position) : undefined
    return text === undefined ? container : markIndexed(Object.assign(itemsOf(text), container))
  }

  private report({ name }: Variable, problem: Problem): undefined {
    this.problems.push({ ...problem, variable: name })
    return undefined
  }

  /** Whether a field may read this variable under another spelling than the one that it writes. */
  private isUnclaimed({ name }: Variable): boolean {
    return this.claims.byFirstSpelling?.has(name) === false
  }

  /** The variables that name this very place. If there is none, one with a trailing underscore counts. */
  private ownVariables(variables: readonly Variable[], { layout, path }: Position): Variable[] {
    // A variable that is named like the prefix, such as NODE, is not meant for a struct.
    if (!path.length && !layout.acceptsScalar && !layout.hasItems) return []
    const exact = variables.filter(({ rest }) => rest === undefined)
    return exact.length
      ? exact
      : variables.filter((variable) => variable.rest === '' && this.isUnclaimed(variable))
  }

  private readText(own: readonly Variable[], { path, hasDataKeys }: Position): string | undefined {
    if (!own.length) return undefined
    const [first] = own
    for (const { name } of own) this.used.add(name)
    this.sources.set(pathId(path), first.name)
    const other = own.find(({ value }) => value !== first.value)
    if (other) this.reportSpellings(first, hasDataKeys ? undefined : other, path)
    return first.value
  }

  private reportSpellings(variable: Variable, other: Variable | undefined, path: Path): void {
    const message = `${other?.name ?? 'another spelling of this name'} sets the same field to a different value; remove one of the two`
    this.report(variable, { code: 'conflict', message, path })
  }

  private readItems(variables: readonly Variable[], position: Position): Map<string, unknown> {
    const items = new Map<string, unknown>()
    const { keys, hasEntries } = position.layout
    // Where a number could also be an object's key, its leading zeros are part of that key.
    const numbered = keys.size || hasEntries ? variables : variables.map(withoutPadding)
    for (const [index, group] of grouped(numbered, firstSegment)) {
      const key = Number.isSafeInteger(Number(index)) ? Number(index) : index
      const value = isIndex(index) ? this.read(group, childOf(position, key)) : undefined
      if (value !== undefined) items.set(index, value)
    }
    return items
  }

  /** Makes an array of the items. Where a union also accepts an object, their numbers may turn out to be its keys. */
  private joinItems(
    items: ReadonlyMap<string, unknown>,
    object: object | undefined,
    variables: readonly Variable[],
    { layout, path }: Position,
  ): unknown {
    const indices = [...items.keys()]
    const max = Math.max(MAX_SPARSE_LENGTH, items.size)
    const tooLarge = indices.find((index) => Number(index) >= max)
    const mayBeKeys = layout.hasEntries || indices.every((index) => layout.keys.has(index))
    if (areObjectKeys(layout, indices.map(Number)) || (mayBeKeys && (object || tooLarge)))
      return { ...Object.fromEntries(items), ...object }
    const index = tooLarge ?? indices[0]
    const variable = variables.find(
      ({ name, rest }) => this.used.has(name) && firstSegment(rest ?? '') === index,
    )
    if (tooLarge) {
      const message = `the index is too large; a list with gaps can only have indices below ${MAX_SPARSE_LENGTH}`
      const params = { max: MAX_SPARSE_LENGTH }
      return this.report(variable ?? variables[0], {
        code: 'too_large',
        message,
        path: [...path, index],
        params,
      })
    }
    if (object)
      return this.report(variable ?? variables[0], { code: 'conflict', message: ITEMS_AND_FIELDS, path })
    const list: unknown[] = []
    for (const [key, item] of items) setKey(list, Number(key), item)
    return markIndexed(list)
  }

  private readObject(
    variables: readonly Variable[],
    position: Position,
    isList: boolean,
  ): object | undefined {
    const { layout } = position
    const object: Record<string, unknown> = {}
    for (const [key, spellings] of spellingsIn(layout)) {
      // The nested keys of `dottedKeys` come first, and a flat key gets only the variables that they have left.
      const available = layout.flatKeys.has(key)
        ? variables.filter((variable) => this.isUnclaimed(variable) && !this.used.has(variable.name))
        : variables
      const child = childOf(position, key)
      const below = this.belowKey(available, spellings, child.layout)
      // The key's own spelling, as in `http_proxy`, is the last resort. Beside a record or under `dottedKeys` it would be data.
      const asSpelt =
        below.length || layout.hasEntries || layout.separator
          ? []
          : available.filter((one) => this.isUnclaimed(one))
      const value = this.read([...below, ...asSpelt.flatMap((one) => descend(one, key))], child)
      if (value !== undefined) setKey(object, key, value)
    }
    for (const [key, group] of this.undeclaredKeys(variables, position, isList, object)) {
      const child = childOf(position, key)
      const source = this.sources.get(pathId(child.path))
      const value = this.readFieldsFirst(group, child)
      if (value === undefined) continue
      // `APP_port` spells the same key as `APP_PORT`.
      if (Object.hasOwn(object, key) && object[key] !== value)
        this.reportSpellings(
          group[0],
          child.hasDataKeys ? undefined : variables.find(({ name }) => name === source),
          child.path,
        )
      setKey(object, key, value)
    }
    return Object.keys(object).length ? object : undefined
  }

  /** The variables that continue with a spelling of a key. */
  private belowKey(variables: readonly Variable[], spellings: readonly string[], child: Layout): Variable[] {
    const longestFirst = [...spellings].sort((a, b) => b.length - a.length)
    return variables.flatMap((variable) => {
      if (!this.isUnclaimed(variable)) return descend(variable, spellings[0])
      // Two spellings can match, as `A_` and `A` do in `A__X`. A record would make a key of each remainder.
      const matches = longestFirst.flatMap((spelling) => descend(variable, spelling))
      return child.hasEntries ? matches.slice(0, 1) : matches
    })
  }

  /** Groups the variables that no field reads, if a record or a wrapper such as `strict` wants them. */
  private undeclaredKeys(
    variables: readonly Variable[],
    { layout, path }: Position,
    isList: boolean,
    object: object,
  ): Map<string, Variable[]> {
    const { byFields } = this.claims
    // Without a prefix, the other variables belong to other programs, unless the codec is a record and wants them all.
    const isShared = !this.hasPrefix && !path.length && layout.keys.size > 0
    const wantsAll = !isShared && (layout.hasEntries || (layout.wantsAllKeys && !isList))
    const isFlatKey = (rest: string): boolean =>
      !!layout.separator && layout.keys.has(String(splitKey(layout, rest)[0])) && !Object.hasOwn(object, rest)
    const left = variables.filter(
      ({ name, rest }) =>
        byFields?.has(name) === false && !this.used.has(name) && (wantsAll || isFlatKey(rest ?? '')),
    )
    return grouped(left, (rest) =>
      splitKey(layout, rest).length > 1 ? rest : recordKeyIn(rest, layout.entry()),
    )
  }
}

/** Builds the wire value that the variables stand for. */
export const readVariables = (
  all: Iterable<readonly [string, string]>,
  prefix: string,
  layout: Layout,
): Variables => {
  const variables = [...all].flatMap(([name, value]) => {
    const variable = { name, rest: name || undefined, value }
    return prefix ? descend(variable, prefix) : [variable]
  })
  const pass = new Pass(!!prefix)
  const wire = pass.readFieldsFirst(variables, { layout, path: [], hasDataKeys: false }) ?? {}
  return { wire, problems: pass.problems, sourceOf: (path) => pass.sources.get(pathId(path)) }
}

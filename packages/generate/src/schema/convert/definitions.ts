// Which schemas get a definition. Each is only queued here, so that it may be referred to before it is read.

import { show } from '@unmarshal/core/extend'
import { NULL, type Type } from '../../model.ts'
import type { Node } from '../document/document.ts'
import { strangersIn } from '../document/keywords.ts'
import { hinted, unionOf } from '../draft.ts'
import { type Conjunction, conjoin, keyOf } from './conjunction.ts'
import { notesOf } from './notes.ts'
import { type Reader, valuesOf } from './reader.ts'
import { aliasedBy } from './wrappers.ts'

export const idOf = (node: Node): string => `#${node.serial}`

/** A name for a schema that may have none: its title, or the nearest key above it that is no keyword. */
export const labelOf = (reader: Reader, node: Node): string => {
  const label = reader.nameOf(node) ?? reader.says(node).title
  if (label !== undefined || !node.parent) return label ?? 'value'
  return node.parent.key === 'properties' ? node.key : labelOf(reader, node.parent)
}

const namedType = (reader: Reader, node: Node): Type => {
  const alias = aliasedBy(reader, node)
  if (alias) return hinted(referTo(reader, alias.node, alias.orNull), { node })
  const type = reader.merge(conjoin(reader, [node]), node)
  const [stranger] = strangersIn(node.raw)
  if (type.kind !== 'unknown' || type.why || stranger === undefined) return type
  // It is likely no schema at all, but data, a map of schemas or a document of another standard.
  const why = `this takes anything, as ${show(stranger)} is no keyword of JSON Schema`
  reader.warn(node, why)
  return { kind: 'unknown', why }
}

/** The id of the definition of a schema that has a name. */
export const defineNamed = (reader: Reader, node: Node): string =>
  reader.define(idOf(node), () => {
    const name = reader.nameOf(node) as string
    return { name, ...notesOf(reader, [node], name), type: namedType(reader, node) }
  })

export const referTo = (reader: Reader, node: Node, orNull: boolean): Type => {
  const type: Type = { kind: 'reference', id: defineNamed(reader, node) }
  return orNull ? unionOf([type, NULL]) : type
}

/** Defines `PetBase` for the fields that all members of the union `Pet` have. For fewer than two there is no id. */
export const defineBase = (reader: Reader, all: Conjunction, union: Node): string[] => {
  if (valuesOf(all.constraints, 'properties').flatMap(Object.keys).length < 2) return []
  const common = { ...all, choices: [], decided: all.decided.filter((node) => node !== union) }
  const name = `${labelOf(reader, union)} base`
  return [reader.define(`base ${keyOf(common)}`, () => ({ name, type: reader.merge(common, union) }))]
}

/** The definitions that went into a conjunction, apart from `self`. Of a parent that is a union, only its base did. */
export const sourcesOf = (reader: Reader, all: Conjunction, self?: Node): string[] =>
  [...all.seen].flatMap((node) => {
    if (node === self || reader.nameOf(node) === undefined) return []
    return all.decided.includes(node)
      ? defineBase(reader, conjoin(reader, [node]), node)
      : defineNamed(reader, node)
  })

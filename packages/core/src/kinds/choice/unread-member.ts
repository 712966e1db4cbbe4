// When can a union's member never have given a value? Such a member is there for writing alone, so it does not
// matter that an earlier one would read what it writes. These tests may miss a case, but never claim one wrongly.

import { descriptionOf } from '../../codec/codec.ts'
import { type Description, decodedSide } from '../../ground/description.ts'
import type { Fields } from '../../ground/field.ts'
import { isKind, nodeKindOf } from '../../ground/node-kind.ts'
import { onceEach } from '../../ground/once.ts'
import { partsOf } from '../../walks/parts.ts'
import { someNode } from '../../walks/search.ts'
import { unknown } from '../scalars/unknown.ts'

const changesInput = (node: Description): boolean => {
  switch (nodeKindOf(node)) {
    case 'rules':
      return !!node.rules?.some((rule) => rule.normalize)
    case 'scalar':
      return decodedSide(node) !== node
    case 'foreign':
      return !isAnyScalar(node)
    case 'literal':
    case 'optional':
    case 'nullable':
    case 'union':
    case 'array':
    case 'tuple':
    case 'record':
      return false
    default:
      return node !== descriptionOf(unknown)
  }
}

/** Whether a description gives its input as it is, so that each of its values has one wire form. */
export const isVerbatim: (description: Description) => boolean = onceEach(
  (root) => !someNode(root, changesInput),
)

/** Whether it is ours or io-ts's codec for all strings, all numbers or both booleans. */
const isAnyScalar = (description: Description): boolean =>
  isKind(description, 'scalar', 'foreign') && ['string', 'number', 'boolean'].includes(description.name)

const coversFields = (first: Fields, second: Fields): boolean =>
  first.every(({ sources: [source, other], rest }) => {
    const place = JSON.stringify(source.path)
    const twin = second.find(
      ({ sources }) => sources.length === 1 && JSON.stringify(sources[0].path) === place,
    )
    return !other && !rest && !!twin && covers(source.description, twin.sources[0].description)
  })

/** Whether `first` takes every input that `second` takes. */
const covers = (first: Description, second: Description): boolean => {
  if (first === second || first === descriptionOf(unknown)) return true
  const [kind, otherKind] = [nodeKindOf(first), nodeKindOf(second)]
  const isChecked = first.rules?.some((rule) => rule.test)
  if (kind === 'fallback') return true
  if (first.inner && kind === 'rules' && !isChecked) return covers(first.inner, second)
  if (second.inner && ['rules', 'transform', 'filtered'].includes(otherKind))
    return covers(first, second.inner)
  if (first.inner && ['optional', 'nullable', 'default'].includes(kind))
    return covers(first.inner, kind === otherKind ? (second.inner as Description) : second)
  if (isAnyScalar(first))
    return (['string', 'number', 'boolean', 'null', 'undefined', 'array', 'object'] as const).every(
      (input) => input === first.name || second.admits(input) === false,
    )
  if (kind === 'literal' && otherKind === 'literal')
    return !!second.choices?.inputs.every((input) => first.choices?.inputs.includes(input))
  if (kind === 'array' && otherKind === 'array') return covers(partsOf(first)[0], partsOf(second)[0])
  return (
    !!first.fields &&
    !!second.fields &&
    first.unknownKeys !== 'reject' &&
    coversFields(first.fields, second.fields)
  )
}

/** Whether a value that `member` writes, and `earlier` reads, cannot have come from decoding their union. */
export const isNeverDecoded = (member: Description, earlier: Description): boolean =>
  isVerbatim(member) || covers(earlier, member)

import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { foreignCodecOf } from '../../codec/foreign.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { keepingAnswers, wouldKeep, wouldRead } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { isKind } from '../../ground/node-kind.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { type Dictionary, get, isObject } from '../../ground/values.ts'
import { targetOf } from '../../walks/parts.ts'
import { someNode } from '../../walks/search.ts'
import { oneOf, reportChoice } from '../../words/one-of.ts'
import { show } from '../../words/show.ts'
import { describeStruct } from '../objects/struct.ts'
import { unknown } from '../scalars/unknown.ts'
import { describeLazy } from './lazy.ts'
import type { Other, OtherWire, Raw, Tagged } from './tagged-types.ts'
import { decodedTag, indexer, isUndefinedYet, placeOf, type Tag, tagIn } from './tags.ts'
import { describeUnknownTag } from './unknown-tag.ts'

const resolved = (member: Description): Description =>
  isKind(member, 'lazy') ? resolved(targetOf(member)) : member

const describeTagged = (
  members: readonly Description[],
  tags: readonly Tag[],
  given: Description | undefined,
  unknownTag?: string,
): Description => {
  const { name, sources } = tags[0].field
  if (new Set(tags.map(placeOf)).size !== 1)
    throw new TypeError(`a tagged union needs members that all keep "${name}" in one place`)

  const anything = descriptionOf(unknown)
  const probe = describeStruct([
    { name: 'tag', sources: sources.map(({ path }) => ({ path, description: anything })) },
  ])
  const readerIndex = indexer(tags.map((tag) => tag.wire))
  const writerIndex = indexer(tags.map((tag) => tag.decoded))
  const choices = {
    inputs: tags.flatMap(({ wire }) => wire.inputs),
    listed: [...new Set(tags.flatMap(({ wire }) => wire.listed ?? wire.inputs))].filter(
      (tag) => tag !== undefined,
    ),
  }
  if (unknownTag !== undefined && writerIndex(unknownTag) >= 0)
    throw new TypeError(`a member has the tag ${show(unknownTag)}, so that cannot stand for the unknown ones`)
  const isKnown = (tag: unknown): boolean => readerIndex(tag) >= 0
  const fallback =
    unknownTag === undefined
      ? given
      : describeUnknownTag(unknownTag, { name, probe, choices, isKnown }, given)
  const all = fallback ? [...members, fallback] : members

  const writerFor = (value: unknown): Description | undefined =>
    members[writerIndex(isObject(value) ? get(value, name) : undefined)]

  /**
   * The fallback's value can look like a member's: the unknown tag `Push` on the wire, beside a member whose `push`
   * decodes to `Push`. A value may be the fallback's if that keeps all of it, and writes an unknown tag for it.
   */
  const mayBeFallbacks = (value: unknown): boolean => {
    const isAsOnWire = sources[0].path.length === 1 && sources[0].path[0] === name
    if (
      !fallback ||
      unknownTag !== undefined ||
      !isObject(value) ||
      (isAsOnWire && readerIndex(get(value, name)) >= 0)
    )
      return false
    if (!equals(wouldKeep(fallback, value), value)) return false
    const written = wouldRead(probe, encodeWith(fallback, value))
    return written !== FAILED && readerIndex((written as Dictionary).tag) < 0
  }

  const encode = (value: unknown): unknown => {
    const member = writerFor(value)
    const writer =
      !member || (mayBeFallbacks(value) && wouldKeep(member, value) === FAILED) ? fallback : member
    if (writer) return encodeWith(writer, value)
    const expected = oneOf(tags.flatMap(({ decoded }) => decoded.inputs))
    return refuseToEncode(
      `expected "${name}" to be ${expected}, got ${show(isObject(value) ? get(value, name) : undefined)}`,
    )
  }

  const self: Description = describe({
    kind: 'taggedUnion',
    name: `(${all.map((member) => member.name).join(' | ')})`,
    expected: probe.expected,
    pure: all.every((member) => member.pure),
    admits: probe.admits,
    decode(input, run) {
      const found = run.decode(probe, input)
      if (found === FAILED) return FAILED
      const { tag } = found as Dictionary
      const member = members[readerIndex(tag)] ?? fallback
      return member ? run.decoderOf(member)(input, run) : reportChoice(run, choices, tag, sources[0].path)
    },
    encode: fallback ? (value) => keepingAnswers(encode, value) : encode,
    compileDecode(emit, input) {
      const found = emit.decode(probe, input)
      const output = emit.variable('FAILED')
      emit.line(`if (${found} !== FAILED) switch (${emit.constant(readerIndex)}(${found}.tag)) { default: {`)
      emit.line(`${output} = ${fallback ? emit.decode(fallback, input) : emit.interpret(input)}; break }`)
      for (const [index, member] of members.entries()) {
        emit.line(`case ${index}: {`)
        emit.line(`${output} = ${emit.decode(member, input)}; break }`)
      }
      emit.line('}')
      return output
    },
    memberFor(input) {
      const { tag } = Object(wouldRead(probe, input))
      return tag === undefined || isObject(tag) ? undefined : (members[readerIndex(tag)] ?? fallback)
    },
    mapParts(change) {
      const changed = members.map((member) => change(member))
      return describeTagged(
        changed,
        changed.map((member, index) => tagIn(member, name) ?? tags[index]),
        given && change(given),
        unknownTag,
      )
    },
    decoded() {
      const plain = describeTagged(
        members.map(decodedSide),
        tags.map(decodedTag),
        fallback && decodedSide(fallback),
      )
      if (!fallback) return plain
      return describe({
        name: self.name,
        admits: (kind) => plain.admits(kind) || decodedSide(fallback).admits(kind),
        decode(value, run) {
          // A fallback may decode to something that is no object.
          const member = isObject(value) && writerFor(value)
          if (!member) return run.decode(decodedSide(fallback), value)
          const attempt = run.attempt(decodedSide(member), value)
          return attempt.value === FAILED && keepingAnswers(mayBeFallbacks, value)
            ? value
            : run.adopt(attempt)
        },
        encode: plain.encode,
        reads: plain.reads,
        jsonSchema: (writer) => writer.of(plain),
      })
    },
    reads: () => ({ at: all.map((member) => [[], member]) }),
    jsonSchema(writer) {
      const anyOf = members.map((member) => writer.of(member))
      if (!fallback) return { anyOf }
      const tagged = { anyOf: tags.map(({ field }) => writer.struct([field], 'strip')) }
      return { anyOf: [...anyOf, { allOf: [writer.of(probe), writer.of(fallback), { not: tagged }] }] }
    },
  })
  return self
}

const requireTag = (member: Description, name: string): Tag => {
  const tag = tagIn(member, name)
  if (tag) return tag
  if (!foreignCodecOf(member) && !someNode(member, (node) => !!node.fields))
    throw new TypeError(`expected a struct, got ${member.name}`)
  throw new TypeError(
    `the field "${name}" of ${member.name} must be a literal or an enum, to serve as the tag`,
  )
}

/** With `unknownTag`, an object with any other tag decodes to that one, beside its own in `unknown` and the fields of `fallback`. */
export function taggedUnion<
  Name extends string,
  const M extends readonly Tagged<Name>[],
  const Label extends string,
  F extends CodecLike<object> = never,
>(
  name: Name,
  members: M,
  options: { readonly unknownTag: Label; readonly fallback?: F },
): Codec<
  M[number]['_A'] | Other<Name, NoInfer<Label>, Raw<M, Name>, NoInfer<F>['_A']>,
  M[number]['_O'] | OtherWire<M, Name, NoInfer<F>['_O']>,
  WiderIf<M[number] | F, InputOf<M[number]> | OtherWire<M, Name, InputOf<F>>>
>
/**
 * The member whose field `name` matches: a struct, or a union or an intersection of structs.
 * With `fallback`, that codec reads the objects of any other tag. With `unknownTag`, those get a tag of their own.
 *
 * @example
 * const Shape = c.taggedUnion('kind', [
 *   c.struct({ kind: c.literal('circle'), radius: c.number }),
 *   c.struct({ kind: c.literal('square'), side: c.number }),
 * ], { unknownTag: 'other' })
 * c.decodeOrThrow(Shape, { kind: 'star' }) // => { kind: 'other', unknown: 'star' }
 */
export function taggedUnion<
  Name extends string,
  const M extends readonly Tagged<Name>[],
  F extends CodecLike = never,
>(
  name: Name,
  members: M,
  options?: { readonly fallback?: F },
): Codec<
  M[number]['_A'] | NoInfer<F>['_A'],
  M[number]['_O'] | NoInfer<F>['_O'],
  WiderIf<M[number] | F, InputOf<M[number] | F>>
>
export function taggedUnion(
  name: string,
  members: readonly CodecLike[],
  { fallback, unknownTag }: { readonly fallback?: CodecLike; readonly unknownTag?: string } = {},
): unknown {
  if (!members.length) throw new TypeError('a tagged union needs at least one member')
  const given = members.map(descriptionOf)
  const define = (): Description => {
    const structs = given.map(resolved)
    const tags = structs.map((struct) => requireTag(struct, name))
    return describeTagged(structs, tags, fallback && descriptionOf(fallback), unknownTag)
  }
  return toCodec(given.some(isUndefinedYet) ? describeLazy(define) : define())
}

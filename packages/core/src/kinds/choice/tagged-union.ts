import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { foreignCodecOf } from '../../codec/foreign.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { keepingAnswers, wouldKeep, wouldRead } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { isKind } from '../../ground/node-kind.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { type Dictionary, get, isObject } from '../../ground/values.ts'
import { targetOf } from '../../walks/parts.ts'
import { oneOf, reportChoice } from '../../words/one-of.ts'
import { show } from '../../words/show.ts'
import { describeStruct } from '../objects/struct.ts'
import { unknown } from '../scalars/unknown.ts'
import { unchecked } from '../steps/rules.ts'
import { describeLazy } from './lazy.ts'
import { decodedTag, indexer, type Tag, tagIn } from './tags.ts'

const resolved = (member: Description): Description =>
  isKind(member, 'lazy') ? resolved(targetOf(member)) : member

const describeTagged = (
  members: readonly Description[],
  tags: readonly Tag[],
  fallback?: Description,
): Description => {
  const { name, sources } = tags[0].field
  const places = new Set(tags.map(({ field }) => JSON.stringify(field.sources.map((source) => source.path))))
  if (places.size !== 1)
    throw new TypeError(`a tagged union needs members that all keep "${name}" in one place`)

  const anything = descriptionOf(unknown)
  const probe = describeStruct([
    { name: 'tag', sources: sources.map(({ path }) => ({ path, description: anything })) },
  ])
  const readerIndex = indexer(tags.map((tag) => tag.wire))
  const writerIndex = indexer(tags.map((tag) => tag.decoded))
  const choices = {
    inputs: tags.flatMap(({ wire }) => wire.inputs),
    listed: tags.flatMap(({ wire }) => wire.listed ?? wire.inputs).filter((tag) => tag !== undefined),
  }
  const all = fallback ? [...members, fallback] : members

  const memberFor = (value: unknown): Description | undefined =>
    members[writerIndex(isObject(value) ? get(value, name) : undefined)]

  /**
   * The fallback's value can look like a member's: the unknown tag `Push` on the wire, beside a member whose `push`
   * decodes to `Push`. A value may be the fallback's if that keeps all of it, and writes an unknown tag for it.
   */
  const mayBeFallbacks = (value: unknown): boolean => {
    const isAsOnWire = sources[0].path.length === 1 && sources[0].path[0] === name
    if (!fallback || !isObject(value) || (isAsOnWire && readerIndex(get(value, name)) >= 0)) return false
    if (!equals(wouldKeep(fallback, value), value)) return false
    const written = wouldRead(probe, encodeWith(fallback, value))
    return written !== FAILED && readerIndex((written as Dictionary).tag) < 0
  }

  const encode = (value: unknown): unknown => {
    const member = memberFor(value)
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
    mapParts(change) {
      const changed = members.map((member) => change(member))
      return describeTagged(
        changed,
        changed.map((member, index) => tagIn(member, name) ?? tags[index]),
        fallback && change(fallback),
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
        decode(value, run) {
          // A fallback may decode to something that is no object.
          const member = isObject(value) && memberFor(value)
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
  if (!unchecked(member).fields && !foreignCodecOf(member))
    throw new TypeError(`expected a struct, got ${member.name}`)
  throw new TypeError(
    `the field "${name}" of ${member.name} must be a literal or an enum, to serve as the tag`,
  )
}

/**
 * The struct whose field `name` matches. With `fallback`, that codec reads the objects of any other tag.
 *
 * @example
 * const Shape = c.taggedUnion('kind', [
 *   c.struct({ kind: c.literal('circle'), radius: c.number }),
 *   c.struct({ kind: c.literal('square'), side: c.number }),
 * ])
 * Shape.is({ kind: 'square', side: 2 }) // => true
 */
export const taggedUnion = <
  Name extends string,
  const M extends readonly CodecLike<{ readonly [K in Name]?: unknown }>[],
  F extends CodecLike = never,
>(
  name: Name,
  members: M,
  { fallback }: { readonly fallback?: F } = {},
): Codec<M[number]['_A'] | NoInfer<F>['_A'], M[number]['_O'] | NoInfer<F>['_O']> => {
  if (!members.length) throw new TypeError('a tagged union needs at least one member')
  const given = members.map(descriptionOf)
  const define = (): Description => {
    const structs = given.map(resolved)
    return describeTagged(
      structs,
      structs.map((struct) => requireTag(struct, name)),
      fallback && descriptionOf(fallback),
    )
  }
  return toCodec(given.some((member) => isKind(member, 'lazy')) ? describeLazy(define) : define())
}

import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Choices, type Description, decodedSide, describe, FAILED } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import { refuseToEncode } from '../engine/refusal.ts'
import { decoderIn } from '../engine/run.ts'
import { oneOf, reportChoice } from '../errors/one-of.ts'
import { show } from '../errors/show.ts'
import { type Fields, namedField } from '../objects/field.ts'
import { partsOf } from '../objects/reshape.ts'
import { describeStruct } from '../objects/struct.ts'
import { unknown } from '../scalars/unknown.ts'
import { type Dictionary, get, isObject } from '../values.ts'
import { describeLazy, targetOf } from './lazy.ts'

type Tag = Fields[number]

const tagOf = (codec: CodecLike, member: Description, name: string): Tag => {
  // An io-ts `type` shows its fields too.
  const prop =
    member.kind === 'foreign' ? (codec as { props?: Record<string, CodecLike> }).props?.[name] : undefined
  const field = prop
    ? namedField(name, descriptionOf(prop))
    : partsOf(member).fields.find((candidate) => candidate.name === name)
  const tag = field?.sources[0].description
  if (field && tag?.choices && decodedSide(tag).choices) return field
  throw new TypeError(
    `the field "${name}" of ${member.name} must be a literal or an enum, to serve as the tag`,
  )
}

const resolved = (member: Description): Description =>
  member.kind === 'lazy' ? resolved(targetOf(member)) : member

/** Gives the index of the member that has a tag, or -1. */
const indexer = (all: readonly Choices[]): ((tag: unknown) => number) => {
  const indices = new Map<unknown, number>()
  for (const [index, { inputs }] of all.entries())
    for (const input of inputs) {
      if ((indices.get(input) ?? index) !== index)
        throw new TypeError(`two members have the tag ${show(input)}`)
      indices.set(input, index)
    }
  return (tag) => indices.get(tag) ?? all.findIndex((choices) => choices.matches?.(tag))
}

const describeTagged = (
  members: readonly Description[],
  tags: readonly Tag[],
  fallback?: Description,
): Description => {
  const { name, sources } = tags[0]
  const places = new Set(tags.map((tag) => JSON.stringify(tag.sources.map((source) => source.path))))
  if (places.size !== 1)
    throw new TypeError(`a tagged union needs members that all keep "${name}" in one place`)

  const anything = descriptionOf(unknown)
  const probe = describeStruct([
    { name: 'tag', sources: sources.map(({ path }) => ({ path, description: anything })) },
  ])
  const wire = tags.map((tag) => tag.sources[0].description.choices as Choices)
  const decoded = tags.map((tag) => decodedSide(tag.sources[0].description).choices as Choices)
  const [readerIndex, writerIndex] = [indexer(wire), indexer(decoded)]
  const choices = {
    inputs: wire.flatMap(({ inputs }) => inputs),
    listed: wire.flatMap(({ listed, inputs }) => listed ?? inputs).filter((tag) => tag !== undefined),
  }
  const all = fallback ? [...members, fallback] : members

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
      return member ? decoderIn(run, member)(input, run) : reportChoice(run, choices, tag, sources[0].path)
    },
    encode(value) {
      const tag = isObject(value) ? get(value, name) : undefined
      const member = members[writerIndex(tag)] ?? fallback
      if (member) return encodeWith(member, value)
      return refuseToEncode(
        `expected "${name}" to be ${oneOf(decoded.flatMap(({ inputs }) => inputs))}, got ${show(tag)}`,
      )
    },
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
    decoded() {
      const plain = describeTagged(
        members.map(decodedSide),
        tags.map((tag) => namedField(name, decodedSide(tag.sources[0].description))),
        fallback && decodedSide(fallback),
      )
      if (!fallback) return plain
      // A fallback may decode to something that is no object.
      const decode: Description['decode'] = (value, run) =>
        run.decode(isObject(value) ? plain : decodedSide(fallback), value)
      return describe({
        name: self.name,
        decode,
        encode: plain.encode,
        jsonSchema: (writer) => writer.of(plain),
      })
    },
    reads: () => ({ at: all.map((member) => [[], member]) }),
    jsonSchema(writer) {
      const anyOf = members.map((member) => writer.of(member))
      if (!fallback) return { anyOf }
      const tagged = { anyOf: tags.map((tag) => writer.struct([tag], 'strip')) }
      return { anyOf: [...anyOf, { allOf: [writer.of(probe), writer.of(fallback), { not: tagged }] }] }
    },
  })
  return self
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
      structs.map((struct, index) => tagOf(members[index], struct, name)),
      fallback && descriptionOf(fallback),
    )
  }
  return toCodec(given.some((member) => member.kind === 'lazy') ? describeLazy(define) : define())
}

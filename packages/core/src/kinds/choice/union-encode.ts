import { encodeWith } from '../../engine/compiler.ts'
import { keepingAnswers, wouldKeep, wouldRead } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { kindOf } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import { isPerfect, keepingMost, keepsAll } from './best-fit.ts'
import { mayTake, membersByKind } from './members.ts'
import { isNeverDecoded, isVerbatim } from './unread-member.ts'

/** The members with the best claim to a value, in order. */
const writersAmong = (candidates: readonly Description[], value: unknown): readonly Description[] => {
  if (candidates.length === 1) return candidates
  const fits = candidates
    .filter((member) => mayTake(decodedSide(member), value))
    .map((member) => ({ member, kept: wouldKeep(member, value) }))
    .filter((fit) => fit.kept !== FAILED)
  const perfect = fits.filter((fit, index) =>
    isPerfect(fit, value, !Object.is(fits[0].kept, value) && index > 0),
  )
  return (perfect.length ? perfect : [keepingMost(fits, value) ?? []].flat()).map((fit) => fit.member)
}

/** Writes a value by the member that it belongs to, and sees to it that no earlier member would misread the result. */
export const unionEncoder = (members: readonly Description[]): Description['encode'] => {
  const readersOf = membersByKind(members)
  const writersOf = membersByKind(members, decodedSide)

  /** The earlier member that would read what `writer` wrote as another value, if there is one. */
  const misreaderOf = (writer: Description, wire: unknown): Description | undefined => {
    for (const reader of readersOf(kindOf(wire))) {
      if (reader === writer) break
      const read = mayTake(reader, wire) ? wouldRead(reader, wire) : FAILED
      if (read === FAILED) continue
      const meant = wouldRead(writer, wire)
      // A value that breaks the writer's own checks is the caller's business: `encode` trusts its argument.
      return meant === FAILED || equals(read, meant) ? undefined : reader
    }
    return undefined
  }

  const encode = (value: unknown): unknown => {
    const writers = writersAmong(writersOf(kindOf(value)), value)
    if (!writers.length) return refuseToEncode(`${show(value)} fits no member of the union`)
    // An earlier member may read what this one writes, but then decoding has never given this value.
    if (writers.length === 1 && isVerbatim(writers[0])) return encodeWith(writers[0], value)
    const wires: unknown[] = []
    for (const writer of writers) {
      const wire = encodeWith(writer, value)
      // A member may take a value that it never gives, as a union inside this one can.
      const isOwn = writers.length === 1 || keepsAll(wouldRead(writer, wire), value)
      if (isOwn && !misreaderOf(writer, wire)) return wire
      wires.push(wire)
    }
    const reader = misreaderOf(writers[0], wires[0])
    if (!reader || isNeverDecoded(writers[0], reader)) return wires[0]
    const [writing, reading] = [writers[0], reader].map((member) => members.indexOf(member) + 1)
    return refuseToEncode(
      `member ${reading} of the union would read what member ${writing} writes for ${show(value)} as another value`,
    )
  }

  return (value) => keepingAnswers(encode, value)
}

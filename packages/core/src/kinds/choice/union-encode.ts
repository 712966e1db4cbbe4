import { encodeWith } from '../../engine/compiler.ts'
import { keepingAnswers, wouldKeep, wouldRead } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { kindOf } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import { isPerfect, keepingMost, keepsAll } from './best-fit.ts'
import { mayTake, membersByKind } from './members.ts'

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

/**
 * Writes a value with the member that it belongs to. Where several could write it, this prefers one whose result reads
 * back as that value. If none does, the first writes it all the same, and only `tryEncode` reports the difference.
 */
export const unionEncoder = (members: readonly Description[]): Description['encode'] => {
  const readersOf = membersByKind(members)
  const writersOf = membersByKind(members, decodedSide)

  /** Whether an earlier member would read what `writer` wrote as another value. */
  const isMisread = (writer: Description, wire: unknown): boolean => {
    for (const reader of readersOf(kindOf(wire))) {
      if (reader === writer) break
      const read = mayTake(reader, wire) ? wouldRead(reader, wire) : FAILED
      if (read !== FAILED) return !equals(read, wouldRead(writer, wire))
    }
    return false
  }

  const encode = (value: unknown): unknown => {
    const writers = writersAmong(writersOf(kindOf(value)), value)
    if (!writers.length) return refuseToEncode(`${show(value)} fits no member of the union`)
    if (writers.length === 1) return encodeWith(writers[0], value)
    const wires: unknown[] = []
    for (const writer of writers) {
      const wire = encodeWith(writer, value)
      // A member may take a value that it never gives, as a union inside this one can.
      if (keepsAll(wouldRead(writer, wire), value) && !isMisread(writer, wire)) return wire
      wires.push(wire)
    }
    return wires[0]
  }

  return (value) => keepingAnswers(encode, value)
}

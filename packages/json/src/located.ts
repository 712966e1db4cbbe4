import { type Description, decodeBytes, FAILED, type Position, positionsAt, type Run } from '@unmarshal/core'
import type { Text } from './reader.ts'
import type { Fault } from './syntax/faults.ts'
import { locate } from './syntax/locate.ts'

/** The text of a value, and where it starts. Only a failure asks for it. */
export interface Origin {
  readonly source: Text
  readonly start?: Position
}

const textOf = (source: Text): string => {
  const text = typeof source === 'string' ? source : decodeBytes(source)
  return typeof text === 'string' ? text : text.before
}

/** Reports a fault that the reader found in this text. */
export const reportFault = (run: Run, fault: Fault, { source, start }: Origin): typeof FAILED => {
  const { code, message, path, offset } = fault
  return run.report(code, message, source, {
    path,
    ...positionsAt(textOf(source), [offset], start).get(offset),
  })
}

/** Decodes a wire value that came from text, and gives its issues their lines and columns. */
export const decodeLocated = <T>(
  run: Run,
  description: Description,
  wire: unknown,
  held: T,
  originOf: (held: T) => Origin,
): unknown => {
  const attempt = run.attempt(description, wire)
  if (attempt.value !== FAILED && !attempt.asides.length) return attempt.value
  const { source, start } = originOf(held)
  const text = textOf(source)
  const findings = [...attempt.findings, ...attempt.asides.flatMap((aside) => aside.findings)]
  const offsets = locate(
    text,
    findings.map((finding) => finding.path.slice(run.path.length)),
  )
  const positions = positionsAt(text, offsets, start)
  const located = new Map(findings.map((finding, index) => [finding, positions.get(offsets[index])]))
  return run.adopt(attempt, (finding) => ({ ...finding, ...located.get(finding) }))
}

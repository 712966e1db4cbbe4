// The lines of an event stream, by the HTML Standard, section 9.2.6.

const COLON = 0x3a
const SPACE = 0x20

/** `error` is not in the standard, but some servers report a failure with it. */
const FIELDS = ['data', 'event', 'id', 'retry', 'error'] as const

/** What a line that is not blank can be. */
export type LineKind = (typeof FIELDS)[number] | 'comment' | 'other'

const isField = (line: Uint8Array, name: string): boolean => {
  for (let index = 0; index < name.length; index++) if (line[index] !== name.charCodeAt(index)) return false
  return line.length === name.length || line[name.length] === COLON
}

export const kindOfLine = (line: Uint8Array): LineKind => {
  for (const name of FIELDS) if (isField(line, name)) return name
  return line[0] === COLON ? 'comment' : 'other'
}

/** Returns the index at which a field's value starts: after its name, the colon and one optional space. */
export const valueStartOf = (line: Uint8Array, name: string): number =>
  Math.min(name.length + (line[name.length + 1] === SPACE ? 2 : 1), line.length)

import type { Notes } from '../../model.ts'
import type { Node } from '../document/document.ts'
import { lettersOf } from '../document/entries.ts'
import type { Reader } from './reader.ts'
import { withNotes } from './wrappers.ts'

/** The doc comment for what is called `name`. Of several schemas the last speaks, as it refines the others. */
export const notesOf = (reader: Reader, nodes: readonly Node[], name: string): Notes => {
  const all = nodes
    .flatMap((node) => withNotes(reader, node))
    .map(reader.says)
    .reverse()
  // A title of one word is a name, and a text that repeats the name tells nothing.
  const text = [
    ...all.map((says) => says.description?.trim()),
    ...all.map((says) => (says.title?.includes(' ') ? says.title.trim() : '')),
  ].find((text) => text && lettersOf(text) !== lettersOf(name))
  const lines = [
    text,
    all.some((says) => says.readOnly) && 'Read-only.',
    all.some((says) => says.writeOnly) && 'Write-only.',
  ]
  return {
    doc: lines.filter(Boolean).join('\n\n') || undefined,
    deprecated: all.some((says) => says.deprecated) || undefined,
  }
}

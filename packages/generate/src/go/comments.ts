import type { Node } from 'web-tree-sitter'
import type { Notes } from '../model.ts'

/** Such as `//go:generate`, `//nolint:all` and `// +optional`, which speak to tools. */
const DIRECTIVE = /^\/\/(?:line |export |nolint\b|[a-z\d]+:[a-z\d]| ?\+[a-z])/

const linesOf = ({ text }: Node): string[] => {
  if (DIRECTIVE.test(text)) return []
  if (text.startsWith('//')) return [text.replace(/^\/\/ ?/, '')]
  return text
    .slice(2, -2)
    .split('\n')
    .map((line) => line.replace(/^\s*(?:\* ?)?/, ''))
}

/** A comment that follows code on its line is about that code. */
const isTrailing = (comment: Node): boolean => {
  let before = comment.previousSibling
  while (before && !before.isNamed && !before.text.trim()) before = before.previousSibling
  return before?.endPosition.row === comment.startPosition.row
}

const above = (node: Node): Node[] => {
  const comments: Node[] = []
  let [row, before] = [node.startPosition.row, node.previousNamedSibling]
  while (before?.type === 'comment' && before.endPosition.row >= row - 1 && !isTrailing(before)) {
    comments.unshift(before)
    row = before.startPosition.row
    before = before.previousNamedSibling
  }
  return comments
}

const beside = (node: Node): Node[] =>
  [node.lastChild, node.nextNamedSibling].filter(
    (after): after is Node => after?.type === 'comment' && after.startPosition.row === node.endPosition.row,
  )

/** The comments above these nodes, and at the end of their lines. */
export const notesOf = (...nodes: Node[]): Notes => {
  const doc = [...nodes.flatMap(above), ...nodes.flatMap(beside)]
    .flatMap(linesOf)
    .map((line) => line.trimEnd())
    .join('\n')
    .trim()
  return { doc: doc || undefined, deprecated: /^Deprecated: /m.test(doc) || undefined }
}

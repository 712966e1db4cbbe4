import { brotliDecompressSync } from 'node:zlib'
import type { Node, Parser } from 'web-tree-sitter'

const load = async (): Promise<Parser> => {
  const { Language, Parser } = await import('web-tree-sitter')
  const { grammar } = await import('./grammar.generated.ts')
  await Parser.init()
  return new Parser().setLanguage(
    await Language.load(brotliDecompressSync(Buffer.from(grammar.binary, 'base64'))),
  )
}

let loaded: Promise<Parser> | undefined

/** The parser of Go, which is loaded at its first use. */
export const goParser = (): Promise<Parser> => {
  loaded ??= load()
  return loaded
}

/** The parts of a node, without punctuation and comments. */
export const partsIn = (node: Node | null): Node[] =>
  node?.namedChildren.filter((child) => child.type !== 'comment') ?? []

/** A part that the grammar demands. */
export const part = (node: Node, name: string): Node => node.childForFieldName(name) as Node

/** The names that stand before one type or one list of values. */
export const namesIn = (node: Node): string[] =>
  node
    .childrenForFieldName('name')
    .filter((name) => name.type.endsWith('identifier'))
    .map((name) => name.text)

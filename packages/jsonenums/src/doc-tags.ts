import type TypeScript from 'typescript'
import { failureAt } from './compiler.ts'

export interface Tags {
  readonly wire: string | undefined
  readonly aliases: readonly string[]
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`
const TAG = new RegExp(
  String.raw`(?<=^|[\s*])@(wire|alias)(?![\w-])[ \t]*((?:${STRING}|(?![ \t]@\w)[^\r\n])*)`,
  'g',
)
const ALIAS = new RegExp(String.raw`\s*${STRING}|[^,]+`, 'g')

/** Reads `@wire` and `@alias` from the doc comments between `from` and a member. A value in double quotes is a JSON string. */
export const tagsOf = (member: TypeScript.Node, from = member.getFullStart()): Tags => {
  const comments =
    member
      .getSourceFile()
      .text.slice(from, member.getStart())
      .match(/(?<=\/\*\*).*?(?=\*\/)/gs) ?? []
  const unquoted = (text: string): string => {
    try {
      return /^".*"$/.test(text.trim()) ? JSON.parse(text) : text.trim()
    } catch {
      throw failureAt(member, `${text.trim()} is no JSON string`)
    }
  }
  const tags = [...comments.join('\n').matchAll(TAG)]
  const empty = tags.find(([, , text]) => !text.trim())
  if (empty) throw failureAt(member, `@${empty[1]} needs a value`)
  const [wire, second] = tags.filter(([, tag]) => tag === 'wire').map(([, , text]) => unquoted(text))
  if (second !== undefined) throw failureAt(member, 'a member can have only one @wire')
  const aliases = tags.flatMap(([, tag, text]) => (tag === 'alias' ? (text.trim().match(ALIAS) ?? []) : []))
  return { wire, aliases: aliases.map(unquoted) }
}

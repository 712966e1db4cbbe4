import { createRequire } from 'node:module'
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { anyValue, writeLoosely } from './damage.ts'
import type { Outcome } from './outcomes.ts'
import type { Random } from './random.ts'

const definitions: { examples: object[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples')
const payloads = definitions.flatMap(({ examples }) => examples)
const parts = payloads
  .flatMap(Object.values)
  .filter((part) => part && typeof part === 'object' && JSON.stringify(part).length < 1500)

const maybe = c.optional(c.unknown)
export const Item = c.struct({
  id: c.optional(c.union([c.number, c.string])),
  login: maybe,
  a: maybe,
  owner: at('owner.login', maybe),
  name: at('名前', maybe),
}) as c.Codec<unknown, unknown>
export const List = c.array(Item) as c.Codec<unknown, unknown>
export const Text = json(List)

export const recordsOf = (random: Random): string[] => {
  // Now and then the text is longer than the kernel's window.
  const pool = random.oneIn(100) ? payloads : parts
  return Array.from({ length: 1 + random.below(pool === parts ? 3 : 12) }, () => {
    const style = random.below(6)
    if (style === 0)
      return writeLoosely(
        random,
        random.oneIn(2) ? anyValue(random, 3) : { a: anyValue(random, 3), 名前: anyValue(random) },
      )
    const text = JSON.stringify(random.pick(pool), null, style === 1 ? 2 : 0)
    return style === 2
      ? text.replaceAll('/', '\\/')
      : style === 3
        ? text.replaceAll('github', '日本é😀')
        : text
  })
}

export const cutAtRandom = (random: Random, bytes: Buffer): Buffer[] => {
  const most = random.pick([4, 100, 700, 5000, 70_000])
  const chunks = []
  for (let start = 0, size = 0; start < bytes.length; start += size) {
    size = random.below(most + 1)
    chunks.push(bytes.subarray(start, start + size))
  }
  return chunks
}

export const parseStrictly = (bytes: Buffer): { value: unknown } | undefined => {
  try {
    return { value: JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)) }
  } catch {
    return undefined
  }
}

export const issuesIn = (outcomes: Outcome<unknown>[]): c.Issue[] =>
  outcomes.flatMap((outcome) => ('issues' in outcome ? outcome.issues : []))

export const isFatal = (issue: c.Issue | undefined): boolean =>
  /^(syntax|encoding|empty|compressed)$/.test(issue?.code ?? '')

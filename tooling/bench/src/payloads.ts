import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** Parsed JSON, as the hand-written code beside a peer sees it. */
// biome-ignore lint/suspicious/noExplicitAny: the peers' specs are built at run time, and carry no types
export type Wire = any

/** A file of the data folder beside the checkout, where there is one. */
export const optionalData = (name: string): Wire | undefined => {
  const file = new URL(`../../../../shared/data/${name}`, import.meta.url)
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
}

const definitions: { examples: Wire[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples')

/** GitHub's example deliveries that name a sender and a repository. */
export const webhooks: Wire[] = definitions
  .flatMap(({ examples }) => examples)
  .filter((body) => body.sender?.login && body.repository?.id)

export const issueHooks: Wire[] = webhooks.filter((body) => body.issue?.state && body.issue.labels)

const PROSE = /^(message|title|body|description|name|login|full_name)$/

const withProse = (value: Wire, text: string): Wire =>
  JSON.parse(JSON.stringify(value), (key, item) =>
    PROSE.test(key) && typeof item === 'string' ? text.repeat(9).slice(0, item.length) : item,
  )

/** The ways in which the same records arrive. */
export const STYLES: Record<string, (value: Wire) => string> = {
  minified: (value) => JSON.stringify(value),
  indented: (value) => JSON.stringify(value, null, 2),
  Japanese: (value) => JSON.stringify(withProse(value, '並列処理の不具合を修正しました。')),
  // As PHP writes it: each slash and each character beyond ASCII is escaped.
  escaped: (value) =>
    JSON.stringify(withProse(value, 'Größe "x"\n')).replace(/[/\u0080-\uffff]/g, (char) =>
      char === '/' ? '\\/' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  '10× size': (value) => JSON.stringify(Array(10).fill(value).flat()),
}

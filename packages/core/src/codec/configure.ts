import { addReview } from '../engine/reviews.ts'
import type { Review } from '../ground/hooks.ts'
import { toWordable } from '../ground/issue.ts'
import { checkLimit, type Settings, settings } from '../ground/settings.ts'

const translate: Review = (findings) =>
  findings.map((finding) => {
    const message = finding.wording ? undefined : settings.messages?.(toWordable(finding))
    return typeof message === 'string' ? { ...finding, message, wording: 'computed' } : finding
  })

/**
 * Changes the settings of every codec, and gives the settings as they were.
 *
 * @example
 * const before = c.configure({ messages: ({ code }) => (code === 'missing' ? 'Required' : undefined) })
 * c.string['~standard'].validate(undefined).issues?.[0].message // => 'Required'
 * c.configure(before)
 */
export const configure = (changes: Partial<Settings> = {}): Settings => {
  const before = { ...settings }
  // Having no `messages` is a setting too, which the settings as they were must be able to restore.
  const given = Object.entries(changes).filter(([name, value]) => value !== undefined || name === 'messages')
  for (const [name, value] of given) {
    if (!Object.hasOwn(before, name)) throw new TypeError(`unknown setting ${JSON.stringify(name)}`)
    if (name !== 'jit' && name !== 'messages') checkLimit(name, value)
    if (name === 'messages' && value !== undefined && typeof value !== 'function')
      throw new TypeError('messages must be a function from an issue to its text')
  }
  Object.assign(settings, Object.fromEntries(given))
  addReview('translate', translate)
  return before
}

import type { Pick } from './picks.ts'

const TOPICS = [
  ['Tides are an hour off in winter', ['bug', 'time zones']],
  ['Show the phase of the moon', ['idea']],
  ['Charts are blank while offline', []],
] as const

const LOGINS = ['heron', 'plover', 'tern']
const API = 'https://api.example.org'

const issueAt = (index: number): object => {
  const [id, login] = [412 + index, LOGINS[index % LOGINS.length]]
  const [title, labels] = TOPICS[index % TOPICS.length]
  return {
    id,
    title,
    state: index % 2 ? 'closed' : 'open',
    user: { login, id: 5810 + (index % 97), avatar_url: `${API}/avatars/${login}`, site_admin: false },
    labels: labels.map((name) => ({ name, color: 'd73a4a' })),
    created_at: new Date(Date.UTC(2025, 0, 14, 9, 30) + index * 7_620_000).toISOString().replace('.000', ''),
    milestone: index % 2 ? { title: 'Spring', open_issues: 7 } : null,
    reactions: { '+1': (index * 7 + 12) % 30, eyes: index % 4 },
    url: `${API}/repos/tides/issues/${id}`,
    comments_url: `${API}/repos/tides/issues/${id}/comments`,
  }
}

/** A made-up response with that many items. */
export const demoOf = (count: number): string =>
  JSON.stringify(
    Array.from({ length: count }, (_, index) => issueAt(index)),
    null,
    2,
  )

export const DEMO_NAME = 'Issues'

/** What is ticked in it at first. */
export const DEMO_PICKS: readonly Pick[] = Object.entries({
  id: ['.id'],
  title: ['.title'],
  author: ['.user', '.login'],
  labels: ['.labels', '[*].name'],
  opened: ['.created_at'],
}).map(([name, steps]) => ({ name, steps, namedBy: 'demo' }))

import type { Times } from '../worker/race.ts'
import { byId, element, say } from './dom.ts'

const CONTENDERS = [
  ['ours', 'json(codec).decode', 'bytes'],
  ['parseBytes', 'JSON.parse', 'bytes'],
  ['parseString', 'JSON.parse', 'string'],
] as const

/** Differences below this are within the noise of so short a measurement. */
const LEVEL = 1.1

const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 2 })

const duration = (ms: number): string => (ms < 1 ? `${rounded(ms * 1000)} µs` : `${rounded(ms)} ms`)

const size = (bytes: number): string => {
  if (bytes < 1e3) return `${bytes} B`
  return bytes < 1e6 ? `${rounded(bytes / 1e3)} kB` : `${rounded(bytes / 1e6)} MB`
}

const ratio = (ours: number, theirs: number): string => {
  if (theirs > ours * LEVEL) return `${(theirs / ours).toFixed(1)}× as fast`
  return ours > theirs * LEVEL ? `${(ours / theirs).toFixed(1)}× as slow` : 'about as fast'
}

const comparison = ({ ours, parseBytes, parseString }: Times): string =>
  `${ratio(ours, parseBytes)} as JSON.parse on bytes,\n${ratio(ours, parseString)} as JSON.parse on a string`

/** Shows the times, or the reason why there are none. The rows stay, so that the page does not jump. */
export const showSpeed = (outcome: Times | string): void => {
  const times = typeof outcome === 'string' ? undefined : outcome
  const share = (ms: number): number => ms / Math.max(...CONTENDERS.map(([key]) => times?.[key] ?? 0))
  byId('times').replaceChildren(
    ...CONTENDERS.flatMap(([key, call, input]) => [
      element('dt', {}, element('code', {}, call), ` ${input}`),
      element(
        'dd',
        { class: key, style: `--share: ${times ? share(times[key]) : 0}` },
        times ? duration(times[key]) : '–',
      ),
    ]),
  )
  say('ratio', times ? comparison(times) : String(outcome))
  say(
    'speed-note',
    `Best of several warm rounds in this browser${times ? `, on ${size(times.bytes)}` : ''}. JSON.parse checks no types, and on bytes includes TextDecoder.`,
  )
}

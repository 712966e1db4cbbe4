import type { Validation } from 'io-ts'
import { type Outcome, outcomeOf } from './outcomes.ts'

/** The texts that `JSON.parse` gets during the work. */
export const parsedTexts = (work: () => unknown): string[] => {
  const texts: string[] = []
  const { parse } = JSON
  JSON.parse = (text) => {
    texts.push(text)
    return parse(text)
  }
  try {
    work()
    return texts
  } finally {
    JSON.parse = parse
  }
}

export const collect = async <A>(
  results: AsyncIterable<Validation<A>> | Iterable<Validation<A>>,
): Promise<Outcome<A>[]> => {
  const outcomes = []
  for await (const result of results) outcomes.push(outcomeOf(result))
  return outcomes
}

export const cutEvery = (size: number, text: string | Uint8Array): Uint8Array[] => {
  const bytes = Buffer.from(text)
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  )
}

export const utf16 = (text: string, order: 'le' | 'be'): Buffer => {
  const bytes = Buffer.from(text, 'utf16le')
  return order === 'le' ? bytes : bytes.swap16()
}

import type { Codec, CodecLike, InputOf, WiderIf } from '@unmarshal/core'
import {
  type Attempt,
  codecOf,
  type Description,
  decodedSide,
  describe,
  descriptionOf,
  FAILED,
  isDictionary,
  type Kind,
  LargeKeyMap,
  type Run,
  refuseToEncode,
  setKey,
  show,
} from '@unmarshal/core/extend'
import { hasTag } from './tag.ts'

/** The inputs that a key's text may stand for. Numbers are keys only as they are printed. */
const keyInputs = (text: string, key: Description): unknown[] => {
  const number = Number(text)
  const numeric =
    String(number) === text && (Number.isSafeInteger(number) || !Number.isInteger(number))
      ? [number]
      : /^-?[1-9]\d{15,999}$/.test(text)
        ? [BigInt(text)]
        : []
  const inputs = [text, ...numeric].filter((input) => key.admits(typeof input as Kind) !== false)
  return inputs.length ? inputs : [text]
}

const decodeKey = (text: string, key: Description, run: Run): unknown => {
  let first: Attempt | undefined
  for (const input of keyInputs(text, key)) {
    const attempt = run.attempt(key, input, [text])
    if (attempt.value !== FAILED) return run.adopt(attempt)
    first ??= attempt
  }
  return run.adopt(first as Attempt)
}

/** Builds a Map from the entries that `read` decodes. `name` is an entry's key in a path. */
const toMap = <Entry>(
  entries: Iterable<Entry>,
  run: Run,
  read: (entry: Entry) => readonly [name: string, key: unknown, value: unknown],
): unknown => {
  // The native Map is filled only on success, because it is slow with many large keys.
  const decoded: [unknown, unknown][] = []
  const seen = new LargeKeyMap<unknown, true>()
  let hasFailed = false
  for (const entry of entries) {
    const [name, key, value] = read(entry)
    // Two dates of one instant are different keys to a Map, but would be written as one.
    const identity = Object(key).toJSON?.() ?? key
    const isRepeat = key !== FAILED && seen.has(identity)
    seen.set(identity, true)
    if (isRepeat)
      run.report('duplicate_key', `the key ${show(name)} means the same as an earlier one`, name, {
        path: [name],
        params: { key: name },
      })
    decoded.push([key, value])
    hasFailed ||= isRepeat || key === FAILED || value === FAILED
    if (hasFailed && run.isFull()) break
  }
  return hasFailed ? FAILED : new Map(decoded)
}

const describeDecoded = (key: Description, value: Description): Description =>
  describe({
    name: 'Map',
    admits: (kind) => kind === 'object',
    decode: (input, run) =>
      hasTag(input, 'Map')
        ? toMap(input as Map<unknown, unknown>, run, ([given, item]) => {
            const name = typeof given === 'string' ? given : show(given)
            return [name, run.decode(key, given, name), run.decode(value, item, name)]
          })
        : run.mismatch('a Map', input),
    encode: (given) => given,
    jsonSchema: (writer) => writer.inexpressible('a Map'),
  })

const describeMap = (key: Description, value: Description): Description => {
  const [writeKey, writeValue] = [key, value].map((part) => codecOf(part).encode)
  return describe({
    name: `Map<${key.name}, ${value.name}>`,
    expected: 'an object',
    pure: !!(key.pure && value.pure),
    admits: (kind) => kind === 'object',
    decode: (input, run) =>
      isDictionary(input)
        ? toMap(Object.keys(input), run, (text) => [
            text,
            decodeKey(text, key, run),
            run.decode(value, input[text], text),
          ])
        : run.mismatch('a plain object', input),
    encode(given) {
      const output = {}
      for (const [name, item] of given as Map<unknown, unknown>) {
        const text = String(writeKey(name))
        if (Object.hasOwn(output, text)) refuseToEncode(`two keys are both written as ${show(text)}`)
        setKey(output, text, writeValue(item))
      }
      return output
    },
    mapParts: (change) => describeMap(change(key), change(value)),
    decoded: () => describeDecoded(decodedSide(key), decodedSide(value)),
    reads: () => ({ entries: value }),
    jsonSchema: (writer) => writer.record(key, value),
  })
}

/**
 * An object, as a `Map`. A key's codec reads a string or a number, and may decode it to anything.
 *
 * @example
 * c.decodeOrThrow(mapOf(c.int, c.string), { 404: 'gone' }) // => new Map([[404, 'gone']])
 */
export const mapOf = <K extends CodecLike<unknown, string | number | bigint>, V extends CodecLike>(
  key: K,
  value: V,
): Codec<Map<K['_A'], V['_A']>, Record<string, V['_O']>, WiderIf<V, Record<string, InputOf<V>>>> =>
  codecOf(describeMap(descriptionOf(key), descriptionOf(value))) as never

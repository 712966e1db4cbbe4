import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { wouldKeep } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import type { Run } from '../../ground/run.ts'
import { type Dictionary, isDictionary, setKey } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import { string } from '../scalars/string.ts'

/** An object with keys `K`. Where those are few, any of them may be missing. */
export type RecordOf<K, V> = K[] extends PropertyKey[]
  ? Record<never, never> extends Record<K & PropertyKey, V>
    ? Record<K & PropertyKey, V>
    : { [Key in K & PropertyKey]?: V }
  : Record<string, V>

/**
 * An object's keys are strings, also where the key's codec takes numbers. This gives a function from such a string to
 * the inputs that it may stand for, in the order in which to try them.
 */
const keyInputsFor = (key: Description): ((text: string) => readonly unknown[]) => {
  const choices = new Map(
    (key.choices?.inputs ?? []).map((input) => [String(input), input] as const).reverse(),
  )
  return (text) => {
    const choice = choices.get(text)
    if (choice !== undefined) return [choice]
    if (key.admits('number') === false || String(Number(text)) !== text) return [text]
    return key.admits('string') === false ? [Number(text)] : [text, Number(text)]
  }
}

const describeRecord = (key: Description, value: Description): Description => {
  const hasPlainKeys = key === descriptionOf(string)
  const wireInputs = keyInputsFor(key)
  // Not before the first use: a lazy codec may not be defined yet.
  let decodedInputs: typeof wireInputs | undefined

  const readKey = (text: string, run: Run): unknown => {
    const [input, number] = wireInputs(text)
    if (number === undefined) return run.decode(key, input, text)
    const asText = run.attempt(key, input, [text])
    const asNumber = asText.value === FAILED ? run.attempt(key, number, [text]) : asText
    return run.adopt(asNumber.value === FAILED ? asText : asNumber)
  }

  const writeKey = (name: string): string => {
    decodedInputs ??= keyInputsFor(decodedSide(key))
    const [input, number] = decodedInputs(name)
    return String(encodeWith(key, number !== undefined && wouldKeep(key, input) === FAILED ? number : input))
  }

  const decodeKey = (text: string, output: Dictionary, run: Run): string | typeof FAILED => {
    const decoded = readKey(text, run)
    if (decoded === FAILED) return FAILED
    if (typeof decoded === 'object')
      return run.mismatch('a key that decodes to a string or a number', text, [text])
    const name = String(decoded)
    if (!Object.hasOwn(output, name)) return name
    return run.report('duplicate_key', `the key ${show(text)} means the same as an earlier one`, text, {
      path: [text],
      params: { key: text },
    })
  }

  const compileDecode = (emit: Emitter, input: string): string => {
    const [output, failed, name] = [emit.variable('{}'), emit.variable('false'), emit.variable()]
    emit.line(`if (${emit.constant(isDictionary)}(${input})) { for (${name} of Object.keys(${input})) {`)
    const entry = emit.decode(value, emit.variable(`${input}[${name}]`), name)
    emit.line(`if (${entry} === FAILED) { ${failed} = true; if (run.isFull()) break }`)
    emit.line(
      `if (${name} === "__proto__" || (${name}.length < 5 && ${name}.charCodeAt(0) <= 0x39)) ${emit.constant(setKey)}(${output}, ${name}, ${entry}); else ${output}[${name}] = ${entry}`,
    )
    emit.line(`} if (${failed}) ${output} = FAILED } else ${output} = ${emit.interpret(input)}`)
    return output
  }

  return describe({
    kind: 'record',
    name: `Record<${key.name}, ${value.name}>`,
    expected: 'an object',
    pure: !!(key.pure && value.pure),
    admits: (kind) => kind === 'object',
    decode(input, run) {
      if (!isDictionary(input)) return run.mismatch('a plain object', input)
      const output: Dictionary = {}
      let failed = false
      for (const text of Object.keys(input)) {
        const name = hasPlainKeys ? text : decodeKey(text, output, run)
        const entry = run.decode(value, input[text], text)
        if (name !== FAILED) setKey(output, name, entry)
        if (name !== FAILED && entry !== FAILED) continue
        failed = true
        if (run.isFull()) break
      }
      return failed ? FAILED : output
    },
    encode(decoded: Dictionary) {
      const output: Dictionary = {}
      for (const name of Object.keys(decoded)) {
        const text = hasPlainKeys ? name : writeKey(name)
        if (!hasPlainKeys && Object.hasOwn(output, text))
          refuseToEncode(`two keys are both written as ${show(text)}`)
        setKey(output, text, encodeWith(value, decoded[name]))
      }
      return output
    },
    ...(hasPlainKeys && { compileDecode }),
    mapParts: (change) => describeRecord(change(key), change(value)),
    decoded: () => describeRecord(decodedSide(key), decodedSide(value)),
    reads: () => ({ entries: value }),
    jsonSchema: (writer) => writer.record(key, value),
  })
}

/**
 * An object with any number of entries. Two keys that decode to the same one are an issue.
 *
 * @example
 * c.decodeOrThrow(c.record(c.string, c.numberFromString), { a: '1' }) // => { a: 1 }
 */
export const record = <K extends CodecLike<string | number>, V extends CodecLike>(
  key: K,
  value: V,
): Codec<RecordOf<K['_A'], V['_A']>, RecordOf<K['_O'], V['_O']>, WiderIf<V, RecordOf<K['_O'], InputOf<V>>>> =>
  toCodec(describeRecord(descriptionOf(key), descriptionOf(value)))

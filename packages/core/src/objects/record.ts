import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Description, decodedSide, describe, FAILED } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import type { Emitter } from '../engine/emitter.ts'
import { refuseToEncode } from '../engine/refusal.ts'
import type { Run } from '../engine/run.ts'
import { show } from '../errors/show.ts'
import { string } from '../scalars/string.ts'
import { type Dictionary, isDictionary, setKey } from '../values.ts'

/** An object with keys `K`. Where those are few, any of them may be missing. */
export type RecordOf<K, V> = K[] extends PropertyKey[]
  ? Record<never, never> extends Record<K & PropertyKey, V>
    ? Record<K & PropertyKey, V>
    : { [Key in K & PropertyKey]?: V }
  : Record<string, V>

/** An object's keys are strings, also where the key's codec takes numbers. */
const keyInput = (key: Description, text: string): unknown => {
  const choice = key.choices?.inputs.find((input) => String(input) === text)
  if (choice !== undefined) return choice
  const takesNumber = key.admits('string') === false && String(Number(text)) === text
  return takesNumber ? Number(text) : text
}

const describeRecord = (key: Description, value: Description): Description => {
  const hasPlainKeys = key === descriptionOf(string)

  const decodeKey = (text: string, output: Dictionary, run: Run): string | typeof FAILED => {
    const decoded = run.decode(key, keyInput(key, text), text)
    if (decoded === FAILED) return FAILED
    if (typeof decoded === 'object')
      return run.mismatch('a key that decodes to a string or a number', text, [text])
    const name = String(decoded)
    if (!Object.hasOwn(output, name)) return name
    return run.report('duplicate_key', `the key ${show(text)} means the same as an earlier one`, text, {
      path: [text],
    })
  }

  const compileDecode = (emit: Emitter, input: string): string => {
    const [output, failed, name] = [emit.variable('{}'), emit.variable('false'), emit.variable()]
    emit.line(`if (${emit.constant(isDictionary)}(${input})) { for (${name} of Object.keys(${input})) {`)
    const entry = emit.decode(value, emit.variable(`${input}[${name}]`), name)
    emit.line(`if (${entry} === FAILED) { ${failed} = true; if (run.isFull()) break }`)
    emit.line(
      `if (${name} === "__proto__") ${emit.constant(setKey)}(${output}, ${name}, ${entry}); else ${output}[${name}] = ${entry}`,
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
        const text = hasPlainKeys ? name : String(encodeWith(key, keyInput(decodedSide(key), name)))
        if (!hasPlainKeys && Object.hasOwn(output, text))
          refuseToEncode(`two keys are both written as ${show(text)}`)
        setKey(output, text, encodeWith(value, decoded[name]))
      }
      return output
    },
    ...(hasPlainKeys && { compileDecode }),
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
): Codec<RecordOf<K['_A'], V['_A']>, RecordOf<K['_O'], V['_O']>> =>
  toCodec(describeRecord(descriptionOf(key), descriptionOf(value)))

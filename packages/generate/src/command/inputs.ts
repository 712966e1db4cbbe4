import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { Failure } from '@unmarshal/command'
import * as c from '@unmarshal/core'
import { decodeLines, decodeValues, json } from '@unmarshal/json'
import { decodeDocuments } from '@unmarshal/yaml'
import type { Warning } from '../model.ts'

/** A file, or standard input. */
export interface Input {
  readonly name: string
  readonly bytes: Uint8Array
  /** Whether more than strict JSON is taken. */
  readonly relaxed: boolean
}

export const inputOf = async (path: string, relaxed: boolean): Promise<Input> => {
  if (path !== '-') return { name: path, bytes: readFileSync(path), relaxed }
  if (process.stdin.isTTY) throw new Failure('name a file, or send one to standard input', 2)
  return { name: 'standard input', bytes: await buffer(process.stdin), relaxed }
}

type Results = readonly ReturnType<c.Codec<unknown>['decode']>[]

const problemIn = (results: Results): string | undefined => {
  const failure = results.find(c.isLeft)
  return failure && c.formatErrors(failure.left).split('\n')[0]
}

const fromJson = async (codec: c.Codec<unknown>, { name, bytes, relaxed }: Input): Promise<Results> => {
  const options = { bigIntegers: true, relaxed, nonFinite: relaxed }
  // Unlike a value in a row, one document has no low limit on its size.
  const whole = json(codec, options).decode(bytes)
  if (c.isRight(whole)) return [whole]
  const decodeEach = /\.(jsonl|ndjson)$/i.test(name) ? decodeLines : decodeValues
  const results = []
  for await (const result of decodeEach(codec, bytes, options)) results.push(result)
  return results
}

/** Tags and numbers such as `0644` are good YAML, though `yaml` reads them only when told how. A repeated key loses data. */
const fromYaml = (codec: c.Codec<unknown>, { name, bytes }: Input, warnings: Warning[]): Results => {
  const plain = [...decodeDocuments(codec, bytes, { bigIntegers: true, duplicateKeys: 'reject' })]
  const problem = problemIn(plain)
  if (!problem) return plain
  const told = [...decodeDocuments(codec, bytes, { bigIntegers: true, tags: 'keep', version: '1.2' })]
  warnings.push({
    place: name,
    message: `${problem}; it was read as by yaml(codec, { tags: 'keep', version: '1.2' }), where the last of two equal keys wins`,
  })
  return told
}

/** Where the name does not tell, JSON is what starts with a bracket or a quote, in UTF-8 or UTF-16. So is an error page. */
const isJson = ({ name, bytes }: Input): boolean =>
  /\.(\w*json\w*|har)$/i.test(name) ||
  (!/\.ya?ml$/i.test(name) &&
    /^[\s\0\xef\xbb\xbf\xfe\xff]*[[{"<]/.test(
      String.fromCharCode(...bytes.subarray(0, 1000)).replaceAll('\x1e', ''),
    ))

/** Each document of an input, as the codec reads it. */
export const documentsIn = async (
  input: Input,
  codec: c.Codec<unknown>,
): Promise<{ documents: unknown[]; warnings: Warning[] }> => {
  if (String.fromCharCode(...input.bytes.subarray(0, 5)) === 'HTTP/')
    throw new Failure(
      `${input.name}: expected JSON or YAML, got HTTP headers; give the body alone, as curl does without -i`,
    )
  const warnings: Warning[] = []
  const results = isJson(input) ? await fromJson(codec, input) : fromYaml(codec, input, warnings)
  const problem = problemIn(results)
  if (problem)
    throw new Failure(`${input.name}: ${problem.replace(/set (relaxed|nonFinite): true/, 'add --relaxed')}`)
  const documents = results.filter(c.isRight).map((result) => result.right)
  if (!documents.length) throw new Failure(`${input.name}: expected JSON or YAML, got nothing`)
  // To YAML, any prose or markup is one string.
  if (!isJson(input) && documents.some((document) => typeof document === 'string'))
    throw new Failure(`${input.name}: expected JSON or YAML, got plain text`)
  return { documents, warnings }
}

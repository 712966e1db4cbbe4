import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { Failure, headerOf, shellWord, writeOrCheck } from '@unmarshal/command'
import { unknown } from '@unmarshal/core'
import { printable } from '@unmarshal/core/extend'
import type { Model } from '../model.ts'
import { print } from '../print/module.ts'
import { readSamples } from '../sample/read-samples.ts'
import { sampleValue } from '../sample/sample-value.ts'
import { couldBeSample, looksLikeSchema, readSchema } from '../schema/read-schema.ts'
import { type Arguments, commandOf, requireFit } from './arguments.ts'
import { documentsIn, type Input, inputOf } from './inputs.ts'

const isDirectory = (path: string): boolean => {
  if (path === '-') return false
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new Failure(`${path}: no such file or directory`)
  return stats.isDirectory()
}

const fromGo = async (args: Arguments): Promise<Model> => {
  requireFit(args, 'go')
  if (args.paths.includes('-')) throw new Failure('Go source is read from a directory or from files', 2)
  // The parser is loaded only for Go.
  return (await import('../go/read-go.ts')).readGo(args.paths, args)
}

/** The model of a schema; `undefined` where the input is a sample. */
const fromSchema = async (args: Arguments, inputs: readonly Input[]): Promise<Model | undefined> => {
  const { documents, warnings } = await documentsIn(inputs[0], unknown)
  if (args.from !== 'schema' && !looksLikeSchema(documents[0])) return undefined
  requireFit(args, 'schema')
  if (inputs.length > 1 || documents.length > 1)
    throw new Failure('a schema is read from one document; for samples, add --from sample', 2)
  if (!args.from && couldBeSample(documents[0]))
    warnings.push({
      place: inputs[0].name,
      message: 'read as a JSON Schema; if it is a sample, add --from sample',
    })
  const model = readSchema(documents[0], { file: inputs[0].name, name: args.name, only: args.only })
  return { ...model, warnings: [...warnings, ...model.warnings] }
}

const fromSamples = async (args: Arguments, inputs: readonly Input[]): Promise<Model> => {
  requireFit(args, 'sample')
  const read = await Promise.all(inputs.map((input) => documentsIn(input, sampleValue)))
  const fileName = args.paths[0] === '-' ? undefined : basename(args.paths[0]).replace(/(?!^)\..*/, '')
  const { model } = readSamples(
    read.flatMap(({ documents }) => documents),
    { ...args, name: args.name ?? fileName },
  )
  return { ...model, warnings: [...read.flatMap(({ warnings }) => warnings), ...model.warnings] }
}

const modelOf = async (args: Arguments): Promise<Model> => {
  const [directory] = args.paths.filter(isDirectory)
  const seemsGo = directory !== undefined || args.paths.some((path) => path.endsWith('.go'))
  if (args.from ? args.from === 'go' : seemsGo) return fromGo(args)
  if (directory !== undefined) throw new Failure(`${directory}: expected a file, got a directory`)
  const inputs = await Promise.all(args.paths.map((path) => inputOf(path, args.relaxed)))
  return (args.from !== 'sample' && (await fromSchema(args, inputs))) || fromSamples(args, inputs)
}

export const generate = async (args: Arguments, modulePrefix: string | undefined): Promise<void> => {
  const model = await modelOf(args)
  const command = commandOf(args)
  const text = `${headerOf(command)}\n${print(model, { camel: args.camel, modulePrefix })}`
  for (const { place, message } of model.warnings)
    console.error(printable(`unmarshal: warning: ${place}: ${message}`))
  if (args.out === undefined) return console.log(text.trimEnd())
  const again = `${command} --out ${shellWord(basename(args.out))}`
  writeOrCheck({ tool: 'unmarshal', path: args.out, text, command: again, pathOption: '--out' }, args.check)
}

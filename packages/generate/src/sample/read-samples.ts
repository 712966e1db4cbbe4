import { Failure } from '@unmarshal/command'
import type { Codec } from '@unmarshal/core'
import type { Model } from '../model.ts'
import { evaluate } from '../print/evaluate.ts'
import { inference } from './inference.ts'
import { pickedType } from './picks.ts'
import { rootPlace } from './place.ts'

/** Options of `fromSamples`. */
export interface SampleOptions {
  /** The name of the codec. Default `'Sample'`. */
  readonly name?: string | undefined
  /** The fields to read, each as `path` or `name=path`. By default, all is read. */
  readonly picks?: readonly string[] | undefined
  /** Gives the decoded fields camel-case names. */
  readonly camel?: boolean | undefined
}

/** Merges samples into one model, and builds its codec. */
export const readSamples = (
  samples: readonly unknown[],
  { name = 'Sample', picks = [], camel = false }: SampleOptions,
): { model: Model; codec: Codec<unknown> } => {
  if (!samples.length) throw new Failure('expected at least one sample, got none')
  const root = rootPlace(name)
  const inferred = inference(root)
  const model = inferred.modelOf(
    picks.length ? pickedType(samples, picks, camel, root, inferred) : inferred.typeOf(samples, root),
  )
  try {
    return { model, codec: evaluate(model, camel) }
  } catch (error) {
    // A struct refuses fields that lie inside each other.
    throw picks.length && error instanceof TypeError
      ? new Failure(`${error.message}; pick one of them`)
      : error
  }
}

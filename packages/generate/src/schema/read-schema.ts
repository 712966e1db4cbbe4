import { Failure } from '@unmarshal/command'
import type { Model } from '../model.ts'

export const looksLikeSchema = (_document: unknown): boolean => false

export const readSchema = (
  _document: unknown,
  _options: { file: string; name: string | undefined; only: readonly string[] },
): Model => {
  throw new Failure('schemas cannot be read yet')
}

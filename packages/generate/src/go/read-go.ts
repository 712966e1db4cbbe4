import { Failure } from '@unmarshal/command'
import type { Model } from '../model.ts'

export const readGo = async (
  _paths: readonly string[],
  _options: { only: readonly string[]; strict: boolean; map: readonly string[] },
): Promise<Model> => {
  throw new Failure('Go source cannot be read yet')
}

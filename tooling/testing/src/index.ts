export { sharedData } from './data.ts'
export {
  canGenerateCode,
  decoded,
  encoded,
  failure,
  isCompiled,
  outcomeOf,
  problems,
  withSettings,
} from './outcomes.ts'
export { collect, cutEvery, parsedTexts, utf16 } from './text.ts'

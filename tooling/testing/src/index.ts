export { ranIn } from './command.ts'
export { sharedData } from './data.ts'
export { loadModule, typeErrorsOf } from './generated.ts'
export { kernelEvents, kernelLog } from './kernel-log.ts'
export {
  allThatShows,
  canGenerateCode,
  decoded,
  encoded,
  failure,
  isCompiled,
  outcomeOf,
  problems,
  refusal,
  roundTripped,
  withSettings,
  writtenUnfaithfully,
} from './outcomes.ts'
export { SEEDS } from './random.ts'
export { Money, newPrice, Price, Tags } from './specimens/users-own.ts'
export { collect, cutEvery, parsedTexts, utf16 } from './text.ts'

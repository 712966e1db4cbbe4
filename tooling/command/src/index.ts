export { exitStatusOf, Failure } from './failure.ts'
export { headerOf, isGenerated, type Output, shellWord, writeOrCheck } from './output.ts'

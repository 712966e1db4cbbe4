export { type ArbitraryOptions, arbitrary, type Side, type ValueOn } from './arbitrary.ts'
export { type SampleOptions, sample } from './sample.ts'

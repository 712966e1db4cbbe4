export { fromSamples, type Generated } from './sample/from-samples.ts'
export type { SampleOptions } from './sample/read-samples.ts'
export { sampleValue } from './sample/sample-value.ts'

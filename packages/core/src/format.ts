export { defineFormat, type FormatCodec } from './formats/define-format.ts'
export { nestsDeeperThan } from './formats/depth.ts'
export { exactNumberOf } from './formats/exact-number.ts'
export { Fault, tooDeep, tooLarge } from './formats/fault.ts'
export type { Format, Parsed, ReadJob, Spot, TextOptions } from './formats/format.ts'
export { type ItemDecoder, itemDecoder } from './formats/item-decoder.ts'
export { type Origin, originOf } from './formats/origin.ts'
export { owning } from './formats/owning.ts'
export { type Position, positionsAt } from './formats/positions.ts'
export {
  bytesOf,
  type Decoder,
  decodeBytes,
  decoderFor,
  detectEncoding,
  type Encoding,
  exceeds,
  readText,
  type TextFault,
} from './formats/read-text.ts'
export type { Excerpt } from './ground/issue.ts'
export { checkLimit } from './ground/settings.ts'
export { verbatimTextOf, withSourceText } from './ground/source-text.ts'
export { type Shape, shapeAt, shapeOf } from './walks/shape.ts'

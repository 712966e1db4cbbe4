export { codecOf, descriptionOf } from './codec/codec.ts'
export { defineCodec } from './codec/define-codec.ts'
export { foreignCodecOf } from './codec/foreign.ts'
export { generatedCode } from './codec/generated-code.ts'
export { generate } from './engine/compiler.ts'
export { readsText } from './formats/boxes.ts'
export {
  type Choices,
  type Definition,
  type Description,
  decodedSide,
  describe,
  FAILED,
  type Reads,
} from './ground/description.ts'
export type { Emitter } from './ground/emitter.ts'
export type { Fields, Placement, Source } from './ground/field.ts'
export type { Finding } from './ground/issue.ts'
export { LargeKeyMap } from './ground/large-key-map.ts'
export { isKind, type NodeKind, nodeKindOf } from './ground/node-kind.ts'
export { once, onceEach } from './ground/once.ts'
export { type RefusalOptions, refuseToEncode } from './ground/refusal.ts'
export type { Rule } from './ground/rule.ts'
export type { Attempt, Deferred, Run } from './ground/run.ts'
export type { JsonSchema, SchemaWriter } from './ground/schema-writer.ts'
export { sourceTextOf, verbatim } from './ground/source-text.ts'
export type { SourceTextKind } from './ground/source-text-kind.ts'
export { isDictionary, type Kind, setKey, timeOf } from './ground/values.ts'
export { reshape } from './kinds/objects/reshape.ts'
export { type AsyncRule, addAsyncRule } from './kinds/steps/async-rule.ts'
export { addRule, requireCalled } from './kinds/steps/rules.ts'
export { isFormat, mapParts, partsOf, rewrite } from './walks/parts.ts'
export { someNode } from './walks/search.ts'
export { type Restyled, restyle } from './words/naming.ts'
export { nearest, oneOf, reportChoice } from './words/one-of.ts'
export { formatPath, printable, show } from './words/show.ts'

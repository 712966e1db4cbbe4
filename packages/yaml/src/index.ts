export { decodeDocuments } from './decode-documents.ts'
export type { TagReader, YamlOptions } from './options.ts'
export { yaml } from './yaml.ts'

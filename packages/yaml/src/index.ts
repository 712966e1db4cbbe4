export { decodeDocuments } from './decode-documents.ts'
export type { YamlOptions } from './options.ts'
export { yaml } from './yaml.ts'

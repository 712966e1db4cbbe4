/** What a codec can ask of a format: the text of a number, or that of any value. */
export type SourceTextKind = 'number' | 'value'

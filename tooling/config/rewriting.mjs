/** A plugin that rewrites the text of each built file of these formats. It runs last, as Rolldown would undo what is done earlier. */
export const rewriting = (name, formats, rewrite) => ({
  name,
  generateBundle({ format }, bundle) {
    if (!formats.includes(format)) return
    for (const chunk of Object.values(bundle))
      if (chunk.type === 'chunk') chunk.code = rewrite(chunk.code, this.parse(chunk.code), format)
  },
})

/** Replaces nodes, which must be in order and apart from each other. */
export const replacing = (code, replacements) =>
  replacements.reduceRight(
    (text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end),
    code,
  )

/** The variables at the top of a module that are given a value. */
export const variablesOf = (program) =>
  program.body.flatMap((statement) => statement.declarations ?? []).filter(({ init }) => init)

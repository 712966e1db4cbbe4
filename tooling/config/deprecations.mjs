// The declaration bundler drops the comments in a list of exports. This puts each `@deprecated` of an entry back.
import { readFileSync } from 'node:fs'

export const deprecations = () => ({
  name: 'deprecations',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (!chunk.isEntry || !chunk.fileName.endsWith('.d.mts')) continue
      const source = readFileSync(chunk.facadeModuleId.replace(/\.d\.ts$/, '.ts'), 'utf8')
      const marked = [...source.matchAll(/(\/\*\* @deprecated .*\*\/)\s+(?:type )?(\w+),/g)]
      const comments = new Map(marked.map(([, comment, name]) => [name, comment]))
      const annotate = (specifier) => {
        const comment = comments.get(specifier.split(' ').at(-1))
        return comment ? `\n${comment}\n${specifier}` : specifier
      }
      chunk.code = chunk.code.replace(
        /^export \{ (.*) \};$/m,
        (_, list) => `export { ${list.split(', ').map(annotate).join(', ')} };`,
      )
    }
  },
})

// The declarations of the CJS build are those of the ESM build, but for the names of their files.

export const cjsDeclarations = () => ({
  name: 'cjs-declarations',
  generateBundle(_, bundle) {
    for (const { fileName, code } of Object.values(bundle))
      if (fileName.endsWith('.d.mts'))
        this.emitFile({
          type: 'asset',
          fileName: fileName.replace(/mts$/, 'cts'),
          source: code.replace(/((?:^import | from |\bimport\()"\.[^"]*)\.mjs"/gm, '$1.cjs"'),
        })
  },
})

// Each package is built as one file, or a few. A user's bundler drops an unused constant from such a file only if it can
// see that creating the constant has no side effect. None of ours has one, so this plugin marks each top-level
// initializer as pure. Without the marks a small bundle is 2 to 4 kB larger, gzipped.
// It is the only step that changes built code, and the `built` check tests its output.

const PURE = '/* @__PURE__ */ '

/** Whether any bundler sees that an expression runs no code. A spread, a key or a conversion might. */
const isInert = (node) => {
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true
    case 'UnaryExpression':
      return node.argument.type === 'Literal'
    case 'TemplateLiteral':
      return !node.expressions.length
    case 'ArrayExpression':
      return node.elements.every((element) => !element || isInert(element))
    case 'ObjectExpression':
      return node.properties.every(({ value, computed }) => value && !computed && isInert(value))
    case 'ClassExpression':
      return node.body.body.every(
        (member) =>
          member.type !== 'StaticBlock' &&
          !member.computed &&
          (!member.static || member.type === 'MethodDefinition'),
      )
    default:
      return false
  }
}

/** The mark on a call does not cover its arguments, so anything but a plain call is put inside one. */
const marked = (name, node, code) => {
  if (node.callee?.type === 'Identifier' && node.arguments.every(isInert)) return PURE + code
  // A class takes its name from its variable.
  if (node.type === 'ClassExpression') return `${PURE}(() => { const ${name} = ${code}; return ${name} })()`
  return `${PURE}(() => (${code}))()`
}

/** The variables at the top level of a module whose initializers a bundler would have to keep. */
const variablesToMark = (program) =>
  program.body
    .flatMap((statement) => statement.declarations ?? [])
    .filter(({ init }) => init && !isInert(init))

export const purity = () => ({
  name: 'purity',
  // This hook runs last. Rolldown would remove marks that were added earlier.
  generateBundle({ format }, bundle) {
    if (format !== 'es') return
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue
      // Working from the end keeps the offsets of the earlier variables valid.
      chunk.code = variablesToMark(this.parse(chunk.code)).reduceRight(
        (code, { id, init }) =>
          code.slice(0, init.start) +
          marked(id.name, init, code.slice(init.start, init.end)) +
          code.slice(init.end),
        chunk.code,
      )
    }
  },
})

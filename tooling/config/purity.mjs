// A package is built as one file, from which a user's bundler drops a constant only if it can see that making it has no
// effect. None of ours has one, so this marks each top-level initialiser as pure.
import { replacing, rewriting, variablesOf } from './rewriting.mjs'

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

const marks = rewriting('purity', ['es'], (code, program) =>
  replacing(
    code,
    variablesOf(program)
      .filter(({ init }) => !isInert(init))
      .map(({ id, init }) => [init, marked(id.name, init, code.slice(init.start, init.end))]),
  ),
)

/** Where Rolldown drops an unused constant that was a template, it leaves the template as a statement. */
const leftovers = rewriting('leftovers', ['es'], (code, program) =>
  replacing(
    code,
    program.body.filter(({ expression }) => expression?.type === 'TemplateLiteral').map((node) => [node, '']),
  ),
)

export const purity = [marks, leftovers]

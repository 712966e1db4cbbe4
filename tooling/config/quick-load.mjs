// Each of these rewrites a built file so that an engine does less when it loads it.
import { replacing, rewriting, variablesOf } from './rewriting.mjs'

// Bundlers take the ESM build, and there a short function stays an arrow: it saves more bytes than it costs time.
const MAX_ARROW = { es: 200, cjs: 0 }

/** V8 parses all of an arrow function in a module at once, and only skims a `function` until it is called. */
const skimmedFunctions = rewriting('skimmed-functions', ['es', 'cjs'], (code, program, format) => {
  const text = ({ start, end }) => code.slice(start, end)
  const asFunction = ({ async, params, expression, body }) =>
    `${async ? 'async ' : ''}function (${params.map(text).join(', ')}) ${expression ? `{ return ${text(body)} }` : text(body)}`
  return replacing(
    code,
    variablesOf(program)
      .filter(({ init }) => init.type === 'ArrowFunctionExpression' && text(init).length > MAX_ARROW[format])
      .map(({ init }) => [init, asFunction(init)]),
  )
})

/** One character beyond ASCII makes all of a file slow to decode. In a raw template, an escape would be other text. */
const asciiOnly = rewriting('ascii-only', ['es', 'cjs'], (code) =>
  code.includes('.raw`')
    ? code
    : code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
)

const GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return \1;\s+\}\s+\}\);$/gm

/** A shared CJS file exports through getters, which each use has to call. Only a `let` needs one. */
const plainExports = rewriting('plain-exports', ['cjs'], (code, program) => {
  const changing = program.body.flatMap(({ kind, declarations }) =>
    kind === 'let' ? declarations.map(({ id }) => id.name) : [],
  )
  return code.replace(GETTER, (getter, name) =>
    changing.includes(name) ? getter : `exports.${name} = ${name};`,
  )
})

export const quickLoad = [skimmedFunctions, asciiOnly, plainExports]

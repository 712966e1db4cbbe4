import { printable } from '@unmarshal/core/extend'
import { Fault } from '@unmarshal/core/format'
import { Composer, type CST, type Document, isScalar, Lexer, Parser } from 'yaml'

const HTML = /^\s*<(?:!doctype|html|head|body|\?xml)/i

const isEmpty = ({ contents }: Document): boolean =>
  !contents || (isScalar(contents) && contents.value === null && !contents.source && !contents.tag)

/** The `yaml` package recurses, and the engine may abort, not throw, when the stack ends inside it. */
export const MAX_NESTING = 600

/** Parses one document at a time. Those that hold nothing, as after a last `---`, do not count. */
export function* documentsIn(text: string): Generator<Document.Parsed | Fault, undefined> {
  if (HTML.test(text)) {
    yield new Fault(
      'syntax',
      'expected YAML, got HTML or XML; it may be an error page, so check the address and the status',
    )
    return
  }
  let tooDeep: Fault | undefined
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser()
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme)
      // The document and a scalar are on that stack too.
      if (parser.stack.length <= MAX_NESTING + 2) continue
      tooDeep = new Fault(
        'too_deep',
        `nested more than ${MAX_NESTING} levels deep, which is the most for YAML`,
        parser.offset - 1,
        [],
        { max: MAX_NESTING },
      )
      return
    }
    yield* parser.end()
  }

  // Keys are compared later, in linear time. Tags beyond the core schema have no value in JSON's terms.
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false, merge: false })
  for (const document of composer.compose(tokens(), true, text.length)) {
    const problem =
      document.errors[0] ?? document.warnings.find((warning) => warning.code === 'TAG_RESOLVE_FAILED')
    if (problem) {
      const message = printable(problem.message.slice(0, 200)).replace(/^.(?=[a-z ])/, (first) =>
        first.toLowerCase(),
      )
      yield new Fault('syntax', message.replace(/\.$/, ''), Math.max(problem.pos[0], 0))
    } else if (!isEmpty(document)) yield document
  }
  if (tooDeep) yield tooDeep
}

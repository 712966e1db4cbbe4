import { bytesOf, exceeds, type FAILED, printable, type Run, readText } from '@unmarshal/core'
import { Composer, type Document, isScalar, Parser } from 'yaml'
import { Fault, reportFault } from './fault.ts'
import type { YamlOptions } from './options.ts'

/** The text of the input, or `FAILED` once the reason is reported. */
export const textOf = (
  input: unknown,
  { maxBytes = 512 * 2 ** 20 }: YamlOptions,
  run: Run,
): string | typeof FAILED => {
  const given = typeof input === 'string' ? input : bytesOf(input)
  if (given === undefined) return run.mismatch('YAML text, as a string or bytes', input)
  if (exceeds(given, maxBytes))
    return reportFault(
      run,
      new Fault('too_large', `the text is larger than ${maxBytes} bytes (maxBytes)`),
      '',
    )
  const text = readText(given)
  if (typeof text !== 'string')
    return reportFault(run, new Fault(text.code, text.message, text.before.length), text.before)
  if (!/^\s*<(?:!doctype|html|head|body|\?xml)/i.test(text)) return text
  return reportFault(
    run,
    new Fault(
      'syntax',
      'expected YAML, got HTML or XML; it may be an error page, so check the address and the status',
    ),
    text,
  )
}

const isEmpty = ({ contents }: Document): boolean =>
  !contents || (isScalar(contents) && contents.value === null && !contents.source && !contents.tag)

/** Parses one document at a time. Those that hold nothing, as after a last `---`, do not count. */
export function* documentsIn(text: string): Generator<Document.Parsed | Fault, undefined> {
  // Keys are compared later, in linear time. Tags beyond the core schema have no value in JSON's terms.
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false, merge: false })
  try {
    for (const document of composer.compose(new Parser().parse(text), true, text.length)) {
      const problem =
        document.errors[0] ?? document.warnings.find((warning) => warning.code === 'TAG_RESOLVE_FAILED')
      if (problem?.code === 'RESOURCE_EXHAUSTION')
        yield new Fault('too_deep', 'nested too deeply to be parsed', problem.pos[0])
      else if (problem) {
        const message = printable(problem.message.slice(0, 200)).replace(/^.(?=[a-z ])/, (first) =>
          first.toLowerCase(),
        )
        yield new Fault('syntax', message.replace(/\.$/, ''), Math.max(problem.pos[0], 0))
      } else if (!isEmpty(document)) yield document
    }
  } catch (error) {
    if (!/call stack|much recursion/.test(String(error))) throw error
    yield new Fault('too_deep', 'nested too deeply to be parsed')
  }
}

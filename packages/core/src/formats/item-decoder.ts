import type { Validation } from 'io-ts'
import { type Codec, type CodecLike, descriptionOf } from '../codec/codec.ts'
import { execute } from '../engine/execute.ts'
import { type Description, describe } from '../ground/description.ts'
import { hooks } from '../ground/hooks.ts'
import type { Path } from '../ground/path.ts'
import { settings } from '../ground/settings.ts'
import { isSecretRule } from '../kinds/steps/secret-places.ts'
import { hasRule, isAsyncRule } from '../walks/search.ts'
import { checkOptions, decodeParsed, jobOf, textOf } from './document.ts'
import type { Fault } from './fault.ts'
import type { Format, Parsed, ReadJob, TextOptions } from './format.ts'
import type { Origin } from './origin.ts'
import { planOf } from './plan.ts'

/** Decodes the items of a stream, or the documents of one text, each to a result of its own. */
export interface ItemDecoder<A, Options> {
  /** What to hand to the format's reader for each item. */
  readonly job: ReadJob<Options>
  /** Whether the codec has a `sensitive()` value at any depth. If so, a message that you write must not quote the input. */
  readonly hasSecrets: boolean
  /** The text of a whole input, by the format's rules on encoding. `maxBytes` is for you to apply to each item. */
  text(input: unknown): Validation<string>
  /**
   * Decodes an item, or reports the fault that stands in its place. `path` goes before those of its issues.
   * `origin` is called only if there are some. Without it, a fault must carry its position.
   */
  decode(parsed: Parsed<never> | Fault, origin?: () => Origin, path?: Path): Validation<A>
  /**
   * Reports a fault whose message and `params` contain no secret. Unlike `decode`, it keeps both as they are when the
   * codec has secrets.
   */
  reportVerbatim(fault: Fault): Validation<never>
}

/**
 * Describes a document that has `item` at `path`. Secrets are found by following an issue's path from the root
 * description, and the paths of a streamed item's issues start at the document, not at the item.
 */
const documentAround = (item: Description, path: Path): Description =>
  describe({
    name: item.name,
    expected: item.expected,
    decode: item.decode,
    encode: item.encode,
    reads: () => ({ at: [[path, item]] }),
  })

/** For a format's functions that give many results from one input. It checks the options at once. */
export const itemDecoder = <A, Options extends TextOptions, Text>(
  format: Format<Options, Text>,
  codec: CodecLike<A>,
  options: Options,
): ItemDecoder<A, Options> => {
  checkOptions(format, options)
  const plan = planOf(descriptionOf(codec), format, options)
  if (hooks.validateMaybeAsync && hasRule(plan.description, isAsyncRule))
    throw new TypeError(
      `items that come one by one cannot run asynchronous checks; read them without those, and give each to decodeAsync`,
    )
  const job = jobOf(plan, options, settings.maxDepth)
  const hasSecrets = !!hooks.conceal && hasRule(plan.description, isSecretRule)
  const rootFor = (path: Path): Description =>
    hasSecrets && path.length ? documentAround(plan.description, path) : plan.description

  const type = codec as Codec<unknown>

  return {
    job,
    hasSecrets,
    text: (input) =>
      execute(plan.description, input, type, (_, run) =>
        textOf({ ...format, takesBytes: false }, input, { ...options, maxBytes: Infinity }, run),
      ) as Validation<string>,
    decode: (parsed, origin, path = []) =>
      execute(rootFor(path), undefined, type, (_, run) =>
        run.up(
          run.down(path, plan.description),
          decodeParsed(run, plan.description, parsed, job.maxDepth, origin),
        ),
      ) as Validation<A>,
    reportVerbatim: ({ code, message, at, path, params }) =>
      execute(plan.description, undefined, type, (_, run) =>
        run.report(code, message, undefined, {
          path,
          params,
          ...(typeof at === 'object' && { line: at.line, column: at.column }),
          // This marks the issue as one whose secrets have already been removed.
          ...(hasSecrets && { isSecret: true }),
        }),
      ) as Validation<never>,
  }
}

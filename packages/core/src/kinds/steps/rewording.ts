import type { Definition, Description } from '../../ground/description.ts'
import type { Finding } from '../../ground/issue.ts'
import type { Attempt, Run } from '../../ground/run.ts'

/** Changes an issue of a value that lies `depth` keys down, or of a part of it. */
export type Reword = (finding: Finding, depth: number) => Finding

/** The hooks that decode as `node` does, and put each issue through `reword`. */
export const rewording = (
  node: Description,
  reword: Reword,
): Pick<Definition, 'decode' | 'compileDecode'> => {
  const finish = (outer: Attempt, value: unknown, run: Run): unknown =>
    run.adopt(run.endAttempt(outer, value), (finding) => reword(finding, run.path.length))
  return {
    decode: (input, run) => finish(run.beginAttempt(), run.decoderOf(node)(input, run), run),
    compileDecode(emit, input) {
      const outer = emit.variable('run.beginAttempt()')
      const value = emit.variable(emit.decode(node, input))
      const finished = emit.here(`${emit.constant(finish)}(${outer}, ${value}, run)`)
      emit.line(`if (mayFail) ${finished}; else run.endAttempt(${outer}, ${value})`)
      return value
    },
  }
}

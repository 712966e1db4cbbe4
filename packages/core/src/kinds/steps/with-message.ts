import { toWordable, type WordableIssue } from '../../ground/issue.ts'
import { type Reword, rewording } from './rewording.ts'
import { addRule, NOTE, type Step } from './rules.ts'

/**
 * Words every issue at this value, `missing` and `invalid_type` included. Those of its parts stay as they are.
 *
 * @example
 * const Age = c.pipe(c.int, c.withMessage('Enter your age'))
 * Age['~standard'].validate('old').issues?.[0].message // => 'Enter your age'
 */
export const withMessage = (message: string | ((issue: WordableIssue) => string)): Step<unknown> => {
  const reword: Reword = (finding, depth) => {
    if (finding.path.length !== depth) return finding
    if (typeof message === 'string') return { ...finding, message, wording: 'fixed' }
    // What was made from an issue that holds no secret holds none either.
    return {
      ...finding,
      message: message(toWordable(finding)),
      wording: finding.isSecret ? 'fixed' : 'computed',
    }
  }
  return addRule({
    ...NOTE,
    name: 'withMessage',
    pure: typeof message === 'string',
    layer: 'wording',
    around: (node) => rewording(node, reword),
  })
}

import { hooks, type Review } from '../ground/hooks.ts'

/** Has the issues of every decode go through a review. Secrets are taken out before any wording is made. */
export const addReview = (name: 'conceal' | 'translate', review: Review): void => {
  hooks[name] = review
  hooks.review = (findings, root) => {
    const concealed = hooks.conceal?.(findings, root) ?? findings
    return hooks.translate?.(concealed, root) ?? concealed
  }
}

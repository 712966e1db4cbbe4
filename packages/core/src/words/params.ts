import type { Issue } from '../ground/issue.ts'

const asJson = (value: unknown): unknown =>
  typeof value !== 'bigint' ? value : Number.isSafeInteger(Number(value)) ? Number(value) : String(value)

/** The same params, which `JSON.stringify` can write even where they hold a bigint: servers send issues as JSON. */
export const serialisable = (params: NonNullable<Issue['params']>): NonNullable<Issue['params']> =>
  Object.values(params)
    .flat()
    .some((value) => typeof value === 'bigint')
    ? Object.defineProperty({ ...params }, 'toJSON', {
        value: () => JSON.parse(JSON.stringify(params, (_, value) => asJson(value))),
      })
    : params

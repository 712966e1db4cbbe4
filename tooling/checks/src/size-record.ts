// The table of bundle sizes in docs/performance.md is also the record that the `budgets` check compares with.

/** Sizes in bytes, by bundler and then by sample. */
export type Sizes = Record<string, Record<string, number>>

const TABLE = /(?<=<!-- sizes -->\n).*?(?=\n<!-- \/sizes -->)/s
const ALLOWED_GROWTH = 1.05

export const recordedSizes = (page: string): Sizes => {
  const lines = TABLE.exec(page)?.[0].split('\n') ?? ['']
  const [[, ...bundlers], , ...rows] = lines.map((line) => line.slice(2, -2).split(' | '))
  const column = (index: number): Record<string, number> =>
    Object.fromEntries(rows.map(([sample, ...cells]) => [sample, Number(cells[index].replaceAll(',', ''))]))
  return Object.fromEntries(bundlers.map((bundler, index) => [bundler, column(index)]))
}

/** Returns the page with these sizes in its table. */
export const withSizes = (page: string, sizes: Sizes): string => {
  const columns = Object.values(sizes)
  const rows = [
    ['Bundle', ...Object.keys(sizes)],
    ['---', ...columns.map(() => '---:')],
    ...Object.keys(columns[0]).map((sample) => [
      sample,
      ...columns.map((column) => column[sample].toLocaleString('en-US')),
    ]),
  ]
  return page.replace(TABLE, () => rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'))
}

/** Returns a line for each sample that has grown by more than 5%, or that has no recorded size. */
export const excessesOver = (recorded: Sizes, measured: Sizes): string[] =>
  Object.entries(measured).flatMap(([bundler, samples]) =>
    Object.entries(samples).flatMap(([sample, size]) => {
      const before = recorded[bundler]?.[sample]
      return size <= before * ALLOWED_GROWTH
        ? []
        : `${sample}, in ${bundler}: ${size} bytes, and the record is ${before ?? 'missing'}`
    }),
  )

import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { geometricMean, type Row } from './row.ts'
import { FROM_BYTES } from './rows/few-fields.ts'
import { SUMMARY } from './summary.ts'

/** The rows of one Node version. */
export interface Results {
  readonly version: string
  readonly rows: Row[]
}

export const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}×`

export const headline = ({ version, rows }: Results): string => {
  const main = rows.filter((row) => row.group === FROM_BYTES)
  const lowest = Math.min(...main.map((row) => row.ratio))
  return `${FROM_BYTES}, Node ${version}: ${times(geometricMean(main))} as the geometric mean of ${main.length} rows, the lowest ${times(lowest)}.`
}

/** A table with some cells for each row of the first results, and then that row's ratio in each. */
const table = (
  all: Results[],
  titles: string[],
  rows: (readonly [index: number, cells: string[]])[],
): string => {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`
  return [
    line([...titles, ...all.map(({ version }) => `Node ${version}`)]),
    line([...titles.map(() => '---'), ...all.map(() => '---:')]),
    ...rows.map(([index, cells]) => line([...cells, ...all.map(({ rows }) => times(rows[index].ratio))])),
  ].join('\n')
}

const shortTable = (all: Results[]): string => {
  const [{ rows }] = all
  const shown = SUMMARY.flatMap(([work, group, name]) => {
    const index = rows.findIndex((row) => row.group === group && row.name === name)
    return index < 0 ? [] : [[index, [work, rows[index].against]] as [number, string[]]]
  })
  return table(all, ['Work', 'Against'], shown)
}

const longTable = (all: Results[]): string =>
  table(
    all,
    ['Work', 'Input', 'Against', 'Ours'],
    all[0].rows.map(({ group, name, against, ours }, index, rows) => [
      index,
      [group === rows[index - 1]?.group ? '' : `**${group}**`, name, against, ours],
    ]),
  )

const chart = ({ version, rows }: Results): string => {
  const shown = rows.filter((row) => row.group === FROM_BYTES)
  const [left, top, step] = [230, 44, 22]
  const scale = 420 / Math.max(...shown.map((row) => row.ratio))
  const bottom = top + step * shown.length
  const bars = shown.map(({ name, ratio }, index) => {
    const [y, width] = [top + step * index, Math.round(ratio * scale)]
    return `<text x="${left - 8}" y="${y + 13}" text-anchor="end">${name}</text><rect x="${left}" y="${y}" width="${width}" height="17" fill="#3b7dd8"/><text x="${left + width + 6}" y="${y + 13}">${times(ratio)}</text>`
  })
  const base = Math.round(left + scale)
  return `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${bottom + 30}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-size="15" font-weight="bold">Bytes to a few checked fields: times as fast, on Node ${version}</text>
${bars.join('\n')}
<line x1="${base}" y1="${top - 4}" x2="${base}" y2="${bottom + 2}" stroke="#222" stroke-dasharray="4 3"/>
<text x="${base - 8}" y="${bottom + 18}">1× = TextDecoder + JSON.parse + the fastest peer</text>
</svg>
`
}

/** Rewrites the tables in docs/performance.md, and draws its chart. */
export const writeDocs = (all: Results[]): void => {
  const page = new URL('../../../docs/performance.md', import.meta.url)
  const hardware = `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}. "Ours" and "Against" are from Node ${all[0].version}.`
  const sections = {
    summary: shortTable(all),
    results: [all.map((results) => `- ${headline(results)}`).join('\n'), hardware, longTable(all)].join(
      '\n\n',
    ),
  }
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      /(?<=<!-- (summary|results) -->\n).*?(?=<!-- \/\1 -->)/gs,
      (_, name: keyof typeof sections) => `${sections[name]}\n`,
    ),
  )
  writeFileSync(new URL('performance.svg', page), chart(all[0]))
}

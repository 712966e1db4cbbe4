import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { geometricMean, type Row } from './row.ts'
import { FROM_BYTES } from './rows/few-fields.ts'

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

const table = (all: Results[]): string => {
  const [{ rows }] = all
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`
  const header = ['Work', 'Input', 'Against', 'Ours', ...all.map(({ version }) => `Node ${version}`)]
  const body = rows.map(({ group, name, against, ours }, index) =>
    line([
      group === rows[index - 1]?.group ? '' : `**${group}**`,
      name,
      against,
      ours,
      ...all.map((results) => times(results.rows[index].ratio)),
    ]),
  )
  return [line(header), line(header.map((_, index) => (index < 3 ? '---' : '---:'))), ...body].join('\n')
}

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

/** Rewrites the table in docs/performance.md, and draws its chart. */
export const writeDocs = (all: Results[]): void => {
  const page = new URL('../../../docs/performance.md', import.meta.url)
  const hardware = `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}. "Ours" and "Against" are from Node ${all[0].version}.`
  const section = [all.map((results) => `- ${headline(results)}`).join('\n'), hardware, table(all)].join(
    '\n\n',
  )
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      /(?<=<!-- results -->\n).*(?=<!-- \/results -->)/s,
      () => `${section}\n`,
    ),
  )
  writeFileSync(new URL('performance.svg', page), chart(all[0]))
}

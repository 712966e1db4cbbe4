import { interleaved, type Work } from './measure.ts'

/** One line of the report. */
export interface Row {
  readonly group: string
  readonly name: string
  /** What ours is set against. */
  readonly against: string
  /** Above 1, ours is the better. */
  readonly ratio: number
  /** Our own figure, with its unit. */
  readonly ours: string
}

export const duration = (ms: number): string => {
  const [value, unit] =
    ms < 1e-3 ? [ms * 1e6, 'ns'] : ms < 1 ? [ms * 1e3, 'µs'] : ms < 1e3 ? [ms, 'ms'] : [ms / 1e3, 's']
  return `${Number(value.toPrecision(3))} ${unit}`
}

/** The order of keys does not count, nor does a key that holds `undefined`. */
const canonical = (output: unknown): string =>
  JSON.stringify(output, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )

/** Checks that all give the same output, and sets ours against the fastest of the others. */
export const race = async (
  group: string,
  name: string,
  ours: Work,
  others: Record<string, Work>,
  rounds?: number,
): Promise<Row> => {
  const names = Object.keys(others)
  const expected = canonical(await ours())
  for (const other of names)
    if (canonical(await others[other]()) !== expected)
      throw new Error(`${other} gives another output for ${group}: ${name}`)
  const [own, ...timings] = await interleaved([ours, ...Object.values(others)], rounds)
  const ratios = timings.map((timing) => timing.ratio)
  const ratio = Math.min(...ratios)
  return { group, name, against: names[ratios.indexOf(ratio)], ratio, ours: duration(own.ms) }
}

export const geometricMean = (rows: readonly Row[]): number =>
  Math.exp(rows.reduce((sum, row) => sum + Math.log(row.ratio), 0) / rows.length)

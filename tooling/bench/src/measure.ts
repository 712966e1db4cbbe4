/** One run of the work. It may be asynchronous. */
export type Work = () => unknown

const isQuick = !!globalThis.process?.argv.includes('--quick')
const ROUNDS = isQuick ? 7 : 31
const SLICE_MS = isQuick ? 6 : 15

/** Keeps results alive, so that the engine cannot drop the work. */
export const sink: unknown[] = [undefined]

/** Reads each number of a value and the last character of each string, so that nothing lazy wins by putting work off. */
export const used = (value: unknown): number => {
  if (typeof value === 'string') return value ? value.charCodeAt(value.length - 1) : 0
  if (typeof value !== 'object') return typeof value === 'number' && value > 0 ? 1 : 0
  let sum = 0
  if (Array.isArray(value)) for (let index = 0; index < value.length; index++) sum += used(value[index])
  else for (const key in value) sum += used(value[key as keyof typeof value])
  return sum
}

/** Statements that add to `sum` what `used` would, for values like these samples. */
const usesOf = (samples: unknown[], name: string): string => {
  const [sample] = samples.filter((value) => value !== null && value !== undefined)
  if (typeof sample === 'number') return `if (${name} > 0) sum++;`
  if (typeof sample !== 'object') return `sum += used(${name});`
  const containers = samples.filter((value) => value && typeof value === 'object') as Record<
    string,
    unknown
  >[]
  const inner = `${name}_`
  if (Array.isArray(sample))
    return `if (${name}) for (const ${inner} of ${name}) { ${usesOf(containers.flat(), inner)} }`
  const members = [...new Set(containers.flatMap(Object.keys))].map(
    (key) =>
      `{ const ${inner} = ${name}[${JSON.stringify(key)}]; ${usesOf(
        containers.map((object) => object[key]),
        inner,
      )} }`,
  )
  return `if (${name}) { ${members.join('\n')} }`
}

/** `used` as a program would write it for this value, by the names of its fields. On a large one, that is far quicker. */
export const userOf = (sample: unknown): typeof used =>
  new Function('used', `return (value) => { let sum = 0; ${usesOf([sample], 'value')} return sum }`)(used)

/** The same work, but it also uses what it gives. */
export const using =
  (work: Work, use = used): Work =>
  () => {
    const value = work()
    sink[1] = use(value)
    return value
  }

const timeOf = async (work: Work, count: number): Promise<number> => {
  const start = performance.now()
  for (let run = 0; run < count; run++) {
    const result = work()
    sink[0] = result instanceof Promise ? await result : result
  }
  return (performance.now() - start) / count
}

/** Warms the work up, and gives how many runs fill one slice. */
const calibrate = async (work: Work): Promise<number> => {
  let count = 1
  let runs = 0
  // The engine optimises by the number of calls, so slow work needs longer.
  for (
    const start = performance.now();
    performance.now() - start < (runs < 1000 ? 40 : 6) * SLICE_MS;
    runs += count
  )
    count = Math.min(Math.ceil(SLICE_MS / ((await timeOf(work, count)) || 1e-5)), count * 10)
  return count
}

const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1]

export interface Timing {
  /** The median time of one run. */
  readonly ms: number
  /** The median of its time over the first work's, round by round: a slow moment of the machine hits both. */
  readonly ratio: number
}

/** Takes each time once in a round, starting one further on in the next. */
export const inTurns = async (
  timers: readonly (() => number | Promise<number>)[],
  rounds = ROUNDS,
): Promise<Timing[]> => {
  const times = timers.map((): number[] => [])
  for (let round = 0; round < rounds; round++)
    for (let turn = 0; turn < timers.length; turn++) {
      const index = (round + turn) % timers.length
      times[index].push(await timers[index]())
    }
  return times.map((own) => ({
    ms: median(own),
    ratio: median(own.map((time, round) => time / times[0][round])),
  }))
}

/** Warms each work up, and times them in turns. */
export const interleaved = async (works: readonly Work[], rounds?: number): Promise<Timing[]> => {
  const counts: number[] = []
  for (const work of works) counts.push(await calibrate(work))
  return inTurns(
    works.map((work, index) => () => timeOf(work, counts[index])),
    rounds,
  )
}

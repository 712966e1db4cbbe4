import { Session } from 'node:inspector/promises'

/**
 * Starts V8's block counters, and gives a function that says how many blocks of JavaScript some work runs, outside
 * Node's own modules. That is the same on any machine, under any load. Work inside a built-in function is not seen.
 * Only modules that are loaded after this call are counted by the block.
 */
export const startCounting = async (): Promise<(work: () => unknown) => Promise<number>> => {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })

  /** Taking the counts also resets them. */
  const take = async (): Promise<number> => {
    const { result } = await session.post('Profiler.takePreciseCoverage')
    return result
      .filter(({ url }) => !/^node:|vitest|steps\.ts$/.test(url))
      .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
      .reduce((sum, { count }) => sum + count, 0)
  }

  return async (work) => {
    await take()
    await work()
    return take()
  }
}

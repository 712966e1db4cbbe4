import { JOBS, type Jobs } from './jobs.ts'

/** A worker has a small stack, which the generator can fill before the reader's limit on depth is reached. */
const reasonFor = ({ message }: Error): string =>
  /call stack|too much recursion/i.test(message)
    ? 'the JSON nests too deeply to be read whole here; tick the fields that you need, or use the unmarshal command'
    : message

addEventListener('message', ({ data: { job, args } }: MessageEvent<{ job: keyof Jobs; args: unknown[] }>) => {
  try {
    postMessage({ value: Reflect.apply(JOBS[job], undefined, args) })
  } catch (error) {
    postMessage({ failure: reasonFor(error as Error) })
  }
})

import { JOBS, type Jobs } from './jobs.ts'

addEventListener('message', ({ data: { job, args } }: MessageEvent<{ job: keyof Jobs; args: unknown[] }>) => {
  try {
    postMessage({ value: Reflect.apply(JOBS[job], undefined, args) })
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) })
  }
})

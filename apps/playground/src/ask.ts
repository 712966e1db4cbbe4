/// <reference types="vite/client" />
import type { Jobs } from './worker/jobs.ts'
// A worker from a blob is bound by the page's Content-Security-Policy. One from a file of its own would not be.
import JobWorker from './worker/main.ts?worker&inline'

/** How long a job that nobody waits for may hold up the next. A new worker has to parse the sample again. */
const PATIENCE_MS = 1000

type Answer = { readonly value: unknown } | { readonly failure: string }

let worker = new JobWorker()
let running: Promise<Answer> | undefined

const post = (message: unknown): Promise<Answer> =>
  new Promise<Answer>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = ({ message }) => resolve({ failure: message || 'the worker could not be started' })
    worker.postMessage(message)
  }).finally(() => {
    running = undefined
  })

export const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/**
 * Runs a job in the worker. It rejects if the job throws, or if `signal` says that the answer is of no more use.
 * Abort a job before asking for the next: if it is slow to finish, its worker is ended, and its promise never settles.
 */
export const ask = async <Job extends keyof Jobs>(
  signal: AbortSignal,
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<ReturnType<Jobs[Job]>> => {
  if (running) await Promise.race([running, delay(PATIENCE_MS)])
  signal.throwIfAborted()
  if (running) {
    worker.terminate()
    worker = new JobWorker()
  }
  running = post({ job, args })
  const answer = await running
  signal.throwIfAborted()
  if ('failure' in answer) throw new Error(answer.failure)
  return answer.value as ReturnType<Jobs[Job]>
}

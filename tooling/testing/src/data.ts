import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The path of a file in the data folder beside the checkout. Tests that need one are skipped without it. */
export const sharedData = (name: string): string | undefined => {
  const path = fileURLToPath(new URL(`../../../../shared/data/${name}`, import.meta.url))
  return existsSync(path) ? path : undefined
}

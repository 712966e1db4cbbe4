import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const findChromium = (): string => {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  const found = process.env.CHROMIUM ?? onPath.find(existsSync)
  if (!found) throw new Error('no Chromium is on the PATH; install one, or name it in CHROMIUM')
  return found
}

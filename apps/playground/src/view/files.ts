import { readText } from '@unmarshal/core/format'
import { brief, byId, say } from './dom.ts'

const MAX_MEGABYTES = 50

const textOf = async (file: File): Promise<string> => {
  if (file.size > MAX_MEGABYTES * 1e6)
    throw new Error(`it has more than ${MAX_MEGABYTES} MB; give it to the unmarshal command`)
  const text = readText(new Uint8Array(await file.arrayBuffer()))
  if (typeof text !== 'string') throw new Error(text.message)
  return text
}

/** Takes a file that is chosen, or dropped anywhere on the page. */
export const acceptFiles = (onText: (text: string, fileName: string) => void): void => {
  const open = async ([file, ...others]: readonly File[]): Promise<void> => {
    if (!file) return
    try {
      onText(await textOf(file), file.name)
      if (others.length) say('file-fault', `The page takes one file at a time. This is ${brief(file.name)}.`)
    } catch (error) {
      say('file-fault', `Cannot read ${brief(file.name)}: ${(error as Error).message}`)
    }
  }

  const chooser = byId<HTMLInputElement>('file')
  byId('choose').addEventListener('click', () => chooser.click())
  chooser.addEventListener('change', () => {
    open([...(chooser.files ?? [])])
    // Otherwise, choosing the same file again would be no change.
    chooser.value = ''
  })

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    // The editor would insert a dropped file into the text that is there.
    event.stopPropagation()
    byId('drop').hidden = event.type !== 'dragover'
    if (event.type === 'drop') open([...event.dataTransfer.files])
  }
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    addEventListener(type, onDrag, { capture: true })
}

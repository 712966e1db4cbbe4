import { array, unknown } from '@unmarshal/core'
import {
  type Description,
  descriptionOf,
  FAILED,
  isKind,
  mapParts,
  onceEach,
  partsOf,
  type Run,
} from '@unmarshal/core/extend'
import type { Viewer } from './viewer.ts'

/** The lists whose last item is still open, so that a filter around one knows not to judge that item yet. */
const endingOpen = new WeakSet<unknown[]>()

export const withOpenItem = (done: readonly unknown[], item: unknown): unknown[] => {
  const list = done.slice()
  if (item === undefined) return list
  list.push(item)
  endingOpen.add(list)
  return list
}

/** `itemAt` gives what reads each index; `undefined` past the end of a tuple. */
export const showList = (
  viewer: Viewer,
  node: Description,
  input: unknown[],
  run: Run,
  itemAt: (index: number) => Description | undefined,
): unknown => {
  const progress = viewer.kept(node, input, () => ({ done: [] as unknown[], next: 0 }))
  const dropsBad = isKind(node, 'validItems')
  for (; progress.next < input.length; progress.next++) {
    const { next, done } = progress
    const item = itemAt(next)
    if (!item) break
    const attempt = run.attempt(viewer.live(item), input[next], [next])
    if (attempt.value === FAILED && !dropsBad) return run.adopt(attempt)
    if (viewer.document.isOpen(input[next]))
      return withOpenItem(done, attempt.value === FAILED ? undefined : attempt.value)
    if (attempt.value !== FAILED) done.push(attempt.value)
  }
  return progress.done.slice()
}

const filterOf = onceEach((node: Description) => mapParts(node, () => descriptionOf(array(unknown))))

/** The finished items that a filter keeps. It cannot be asked about an open one. */
export const showFiltered = (viewer: Viewer, node: Description, input: unknown, run: Run): unknown => {
  const list = run.decode(viewer.live(partsOf(node)[0]), input)
  if (!Array.isArray(list)) return list
  const progress = viewer.kept(node, input, () => ({ done: [] as unknown[], next: 0 }))
  const finished = list.length - (endingOpen.has(list) ? 1 : 0)
  for (const item of run.decode(filterOf(node), list.slice(progress.next, finished)) as unknown[])
    progress.done.push(item)
  progress.next = finished
  return progress.done.slice()
}

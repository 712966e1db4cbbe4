// Finds where the values of issues start, and their lines and columns, by a second run of the kernel.

import type { Path } from '@unmarshal/core'
import type { Finding } from '@unmarshal/core/extend'
import type { Shape, Spot } from '@unmarshal/core/format'
import type { Job } from '../options.ts'
import { type Place, placesFor } from '../syntax/locate.ts'
import { REFUSED, Windows } from './document.ts'
import type { KernelInstance } from './instance.ts'
import { COLUMNS, DOCUMENT, FIRST_SLOT, OBJECT, PLACE, UNLISTED, WINDOW } from './layout.ts'
import { entersArray, entersObject } from './plan.ts'
import { shapeReaderOf } from './shape-reader.ts'
import type { Tape } from './tape.ts'

/** Counts offsets, lines and columns as the windows pass. */
class CountingWindows extends Windows {
  private readonly isString: boolean
  private readonly spot = { offset: 0, line: 1, column: 1 }
  private countedTo = WINDOW

  constructor(instance: KernelInstance, source: Uint8Array | string) {
    super(instance, source, false)
    this.isString = typeof source === 'string'
  }

  /** The spot of an address in the window. They are asked for in order. */
  spotAt(address: number): Spot {
    if (this.isShortened) throw REFUSED
    const { spot, countedTo } = this
    const { kernel, words } = this.instance
    const lines = kernel.countLines(countedTo, address)
    spot.line += lines
    spot.column = (lines ? 1 : spot.column) + words[COLUMNS]
    spot.offset += this.isString ? kernel.countUnits(countedTo, address) : address - countedTo
    this.countedTo = address
    return { offset: spot.offset, position: { line: spot.line, column: spot.column } }
  }

  protected override advance(): void {
    this.spotAt(WINDOW + this.readLength)
    this.countedTo = WINDOW
    super.advance()
  }
}

const childOf = (shape: Shape, key: string | number): Shape | undefined => {
  if (typeof key === 'number') return entersArray(shape) ? shape.items : undefined
  return entersObject(shape) ? (shape.keys.get(key) ?? shape.others) : undefined
}

const isPicked = (root: Shape, path: Path): boolean =>
  !!path.reduce<Shape | undefined>((shape, key) => shape && childOf(shape, key), root)

const skipContainer = (tape: Tape): void => {
  for (let depth = 1; depth; ) {
    const head = tape.next()
    if (!head) depth--
    else if ((head & 15) < OBJECT) tape.value(head)
    else if ((head & 15) !== PLACE) depth++
  }
}

/** Reads the tape to the end of the root, and gives each place its spot. */
const markPlaces = (windows: CountingWindows, { tape }: KernelInstance, root: Place, shape: Shape): void => {
  // Each member has its key first if that is unlisted, then its place, and then its own members if it is entered.
  const visit = (parent: Place, shape: Shape, isObject: boolean): void => {
    const keys = [...shape.keys.keys()]
    let index = 0
    let key: string | number = 0
    for (let head = tape.next(); head; head = tape.next()) {
      const slot = head >> 4
      if ((head & 15) < OBJECT) key = tape.value(head) as string
      else if ((head & 15) === PLACE) {
        if (!isObject) key = index++
        else if (slot !== UNLISTED) key = keys[slot - FIRST_SLOT]
        const place = parent.get(key)
        if (place) place.spot = windows.spotAt(tape.detail())
      } else if (parent.get(key)?.size)
        visit(parent.get(key) as Place, childOf(shape, key) as Shape, (head & 15) === OBJECT)
      else skipContainer(tape)
    }
  }
  tape.next()
  root.spot = windows.spotAt(tape.detail())
  if (root.size && tape.hasEntry) visit(root, shape, (tape.next() & 15) === OBJECT)
}

/** What `locate` gives, with the positions too; `undefined` where the kernel does not see all these paths, or refuses the text. */
export const locateWithKernel = (
  findings: readonly Finding[],
  text: Uint8Array | string,
  job: Job,
): Spot[] | undefined => {
  if (!findings.every(({ path }) => isPicked(job.shape, path))) return undefined
  const instance = shapeReaderOf(job.shape).begin(job, DOCUMENT, text.length, true)
  if (!instance) return undefined
  const { root, spots } = placesFor(findings)
  const windows = new CountingWindows(instance, text)
  return windows.run(() => markPlaces(windows, instance, root, job.shape)) === REFUSED ? undefined : spots()
}

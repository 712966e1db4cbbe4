import type { Shape } from '@unmarshal/core/format'
import { LARGE, type Limits } from '../options.ts'
import { type KernelInstance, sharedKernel } from './instance.ts'
import { LAYOUTS, type Layout, OUT, OUT_END, PLAN, TAPE, TAPE_END } from './layout.ts'
import { writePlan } from './plan.ts'
import { compiledRebuild, interpretedRebuild, type Rebuild } from './rebuild.ts'

/** All that is needed to read one shape with the kernel. */
export interface ShapeReader {
  /** Readies the kernel for a text of this size. Gives `undefined` where it cannot serve. */
  begin(limits: Limits, layout: Layout, size: number): KernelInstance | undefined
  rebuild: Rebuild
}

export const clearOutput = ({ words }: KernelInstance): void => {
  words[OUT_END] = OUT
  words[TAPE_END] = TAPE
}

/** The picked values, as the end of a JSON array. Parsing them anew gives strings that share no memory with the input. */
export const lastText = ({ bytes, readText }: KernelInstance, end: number, isOnly: boolean): string => {
  // "[" before them, and the filler "0]" after their last comma.
  bytes[OUT - 1] = 0x5b
  bytes[end] = 0x30
  bytes[end + 1] = 0x5d
  return readText(isOnly ? OUT - 1 : OUT, end + 2)
}

const newShapeReader = (root: Shape): ShapeReader => {
  const plan = writePlan(root)
  let uses = 0
  const reader: ShapeReader = {
    rebuild: interpretedRebuild(root),
    begin({ jit, maxDepth, maxDigits }, layout, size) {
      const instance = jit && plan && sharedKernel()
      if (!instance) return undefined
      if (uses < 2) {
        uses += size > 1e5 ? 2 : 1
        if (uses > 1) reader.rebuild = compiledRebuild(root) ?? reader.rebuild
      }
      if (instance.plan !== plan) instance.bytes.set(plan, PLAN)
      instance.plan = plan
      instance.kernel.begin(
        PLAN,
        Math.min(maxDepth, 1e9),
        Math.min(maxDigits, 1e9),
        LAYOUTS.indexOf(layout),
        size >= LARGE,
      )
      clearOutput(instance)
      return instance
    },
  }
  return reader
}

const readers = new WeakMap<Shape, ShapeReader>()

/** There is one for each shape, as it is compiled at its second use. */
export const shapeReaderOf = (shape: Shape): ShapeReader => {
  const known = readers.get(shape)
  if (known) return known
  const reader = newShapeReader(shape)
  readers.set(shape, reader)
  return reader
}

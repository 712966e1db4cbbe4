import type { Shape } from '@unmarshal/core'
import type { Limits } from '../options.ts'
import { OUT, OUT_END, PLAN, TAPE, TAPE_END } from './layout.ts'
import { type Machine, sharedMachine } from './machine.ts'
import { writePlan } from './plan.ts'
import { compiledRebuild, interpretedRebuild, type Rebuild } from './rebuild.ts'

/** All that is needed to read one shape with the kernel. */
export interface Picker {
  /** Readies the kernel for a text of this size. Gives `undefined` where it cannot serve. */
  begin(limits: Limits, asItems: boolean, size: number): Machine | undefined
  rebuild: Rebuild
}

export const clearOutput = ({ words }: Machine): void => {
  words[OUT_END] = OUT
  words[TAPE_END] = TAPE
}

/** The picked values, as the end of a JSON array. Parsing them anew gives strings that share no memory with the input. */
export const lastText = ({ bytes, readText }: Machine, end: number, isOnly: boolean): string => {
  bytes[OUT - 1] = 0x5b
  bytes[end] = 0x30
  bytes[end + 1] = 0x5d
  return readText(isOnly ? OUT - 1 : OUT, end + 2)
}

export const pickerOf = (root: Shape): Picker => {
  const plan = writePlan(root)
  let uses = 0
  const picker: Picker = {
    rebuild: interpretedRebuild(root),
    begin({ jit, maxDepth, maxDigits }, asItems, size) {
      const machine = jit && plan && sharedMachine()
      if (!machine) return undefined
      if (uses < 2) {
        uses += size > 1e5 ? 2 : 1
        if (uses > 1) picker.rebuild = compiledRebuild(root) ?? picker.rebuild
      }
      if (machine.plan !== plan) machine.bytes.set(plan, PLAN)
      machine.plan = plan
      machine.kernel.begin(PLAN, Math.min(maxDepth, 1e9), Math.min(maxDigits, 1e9), asItems)
      clearOutput(machine)
      return machine
    },
  }
  return picker
}

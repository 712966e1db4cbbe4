import { onceEach } from '@unmarshal/core/extend'
import type { Shape } from '@unmarshal/core/format'
import { type Job, LARGE } from '../options.ts'
import { type Build, compiledBuild, interpretedBuild } from './build.ts'
import { type KernelInstance, sharedKernel } from './instance.ts'
import { DOCUMENT, KEYS, MEMORY_SIZE, PLAN } from './layout.ts'
import { isOpaque, writePlan } from './plan.ts'

/** Readying the kernel for a shape pays for one text of this size, or for this many shorter ones. */
export const SHORT = 512
const MANY_SHORT = 100

/** A reader is compiled at its second use, or for a text of this size. */
const WORTH_COMPILING = 1e5

/** All that is needed to read one shape with the kernel. */
export class ShapeReader {
  /** It is there once `begin` has given a kernel. */
  build!: Build
  readonly root: Shape
  private readonly isOpaque: boolean
  private plan: Uint8Array | undefined
  private uses = 0
  private shortTexts = 0

  constructor(root: Shape) {
    this.root = root
    this.isOpaque = isOpaque(root)
  }

  /** Whether the kernel is likely to be the faster way for one more text. A short string takes too long to copy in. */
  paysFor(text: Uint8Array | string): boolean {
    if (this.isOpaque) return false
    return (
      text.length >= SHORT || (typeof text !== 'string' && (this.uses > 1 || ++this.shortTexts > MANY_SHORT))
    )
  }

  prepare(job: Job): void {
    this.begin(job, DOCUMENT, WORTH_COMPILING)
  }

  /** Readies the kernel for a text of this size. Gives `undefined` where it cannot serve. */
  begin(job: Job, layout: number, size: number, wantsPlaces = false): KernelInstance | undefined {
    const instance = job.jit ? sharedKernel() : undefined
    if (instance && this.uses < 2) this.warm(instance, size)
    const { plan } = this
    if (!instance || !plan) return undefined
    if (instance.plan !== plan) instance.bytes.set(plan, PLAN)
    instance.plan = plan
    instance.kernel.begin(
      PLAN,
      Math.min(job.maxDepth, 1e9),
      Math.min(job.maxDigits, 1e9),
      layout,
      size >= LARGE,
      wantsPlaces,
    )
    if (job.options.duplicateKeys === 'reject') instance.kernel.forgetKeys(KEYS, MEMORY_SIZE)
    return instance
  }

  private warm({ tape }: KernelInstance, size: number): void {
    if (!this.uses) {
      this.plan = writePlan(this.root)
      this.build = interpretedBuild(tape, this.root)
    }
    this.uses += size >= WORTH_COMPILING ? 2 : 1
    if (this.uses > 1 && this.plan) this.build = compiledBuild(tape, this.root) ?? this.build
  }
}

const readerFor = onceEach((shape: Shape) => new ShapeReader(shape))
let latest: ShapeReader | undefined

/** There is one for each shape, as it is compiled at its second use. */
export const shapeReaderOf = (shape: Shape): ShapeReader => {
  // The map takes a twentieth of the time of a short text.
  if (latest?.root !== shape) latest = readerFor(shape)
  return latest
}

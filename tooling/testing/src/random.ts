/** How many seeds a property test tries. The check `laws` runs them with more. */
export const SEEDS: number = Number(process.env.LAW_SEEDS ?? 150)

/** A seeded source of choices (xorshift, 32 bits). */
export class Random {
  private state: number

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e37_79b1) || 1
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    this.state ^= this.state << 13
    this.state ^= this.state >>> 17
    this.state ^= this.state << 5
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound)
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]
  }

  some<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make)
  }
}

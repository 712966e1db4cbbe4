import { appliedInPlace, type Node } from './node.ts'
import { refuse, type Spot } from './refusal.ts'

// Each takes a few frames of the stack in a decode.
const MAX_CHAIN = 1000

export const refuseLoop = (spot: Spot): never =>
  refuse(spot, 'this schema leads back to itself without going into the value, so a check would never end')

/** Refuses the schemas that are applied to one and the same value without end, or in too long a chain. */
export const refuseLoops = (nodes: readonly Node[]): void => {
  const heights = new Map<Node, number>()
  const open = new Set<Node>()
  const pending = [...nodes].reverse()
  for (let node = pending.at(-1); node; node = pending.at(-1)) {
    if (heights.has(node)) pending.pop()
    else if (open.delete(node)) {
      const height =
        appliedInPlace(node).reduce((most, part) => Math.max(most, heights.get(part) ?? 0), 0) + 1
      if (height > MAX_CHAIN)
        refuse(node.spot, `more than ${MAX_CHAIN} schemas lie inside one another for one value`)
      heights.set(node, height)
    } else {
      open.add(node)
      for (const part of appliedInPlace(node)) {
        if (open.has(part)) refuseLoop(part.spot)
        pending.push(part)
      }
    }
  }
}

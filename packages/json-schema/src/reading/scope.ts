// A dynamic reference depends on the resources that were entered on the way to it (2020-12 Core, section 8.2.3.2).
// A schema is read once for each such way that makes a difference, so every reference is fixed before a decode.
import type { Location, Resource } from './location.ts'
import type { Node } from './node.ts'
import { refuse } from './refusal.ts'

// The ways can grow exponentially with the number of resources.
const MAX_SCOPES = 1000

export class Scope {
  readonly nodes = new Map<Location, Node>()
  private readonly inner = new Map<Resource, Scope>()

  constructor(
    /** By name, the dynamic anchor of the outermost resource that has one. */
    readonly anchors: ReadonlyMap<string, Location> = new Map(),
    private readonly made = { count: 0 },
  ) {}

  /** The scope inside a schema. */
  enter({ setting: { resource }, spot }: Location): Scope {
    const known = this.inner.get(resource)
    if (known || !resource.dynamicAnchors.size) return known ?? this
    const anchors = new Map([...resource.dynamicAnchors, ...this.anchors])
    const scope = anchors.size > this.anchors.size ? new Scope(anchors, this.made) : this
    if (scope !== this && ++this.made.count > MAX_SCOPES)
      refuse(spot, `the dynamic anchors combine in more than ${MAX_SCOPES} ways`)
    this.inner.set(resource, scope)
    return scope
  }
}

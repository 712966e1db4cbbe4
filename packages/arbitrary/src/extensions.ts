import {
  type Description,
  decodedSide,
  describe,
  isFormat,
  isKind,
  mapParts,
  partsOf,
} from '@unmarshal/core/extend'
import { codecFor, encoded } from './fitting.ts'
import { choices } from './leaves.ts'
import { feasible, orRefused, REFUSED } from './no-value.ts'
import { bySchema } from './schemas.ts'
import { type Site, type Wires, wiresOf } from './site.ts'

const same = (value: unknown): unknown => value

/** For a node that gives the values of a part, but lays out that one's wire value in its own way, as `json` does. */
const rewritten = (node: Description, part: Description, site: Site): Wires => {
  const asItIs = describe({
    name: part.name,
    decode: same,
    encode: same,
    reads: () => ({ at: [[[], part]] }),
  })
  const fromWire = codecFor(mapParts(node, (other) => (other === part ? asItIs : other))).encode
  const fromValue = codecFor(node).encode
  // Starting at the wire value keeps its absent keys, and needs no way back through the part.
  return site.pairs(part, isFormat(node) ? { ...site, format: node } : site).map(({ wire, value }) => {
    const written = orRefused(() => fromWire(wire))
    return written === REFUSED ? orRefused(() => fromValue(value)) : written
  })
}

/** The wire values of a node of any other kind, from whatever its hooks tell. */
export const extensions = (node: Description, site: Site): Wires => {
  if (node.choices && !node.inner) return choices(node, site)
  const [part] = partsOf(node)
  const side = decodedSide(node)
  if (part && !node.inner && side === decodedSide(part)) return rewritten(node, part, site)
  const [holder, [name] = []] = node.redirect?.([]) ?? []
  if (holder && name !== undefined)
    return wiresOf(holder, { ...site, limits: [{ field: { name, limits: site.limits } }] })
  if (node.inner) return wiresOf(node.inner, site)

  const byWire = (): Wires => bySchema(node, isKind(node, 'flags') ? { ...site, limits: [] } : site)
  const byValue = (): Wires => encoded(node, wiresOf(side, site))
  const [wires] = feasible(['opaque'], side === node || !node.decoded ? [byWire] : [byWire, byValue])
  return wires
}

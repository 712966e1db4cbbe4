import {
  type Description,
  decodedSide,
  describe,
  isFormat,
  isKind,
  mapParts,
  partsOf,
} from '@unmarshal/core/extend'
import { type Context, type Wires, wiresOf } from './context.ts'
import { codecFor, encoded } from './decodable.ts'
import { choices } from './leaves.ts'
import { feasible, orRefused, REFUSED } from './no-value.ts'
import { bySchema } from './schemas.ts'

const same = (value: unknown): unknown => value

/** For a node that gives the values of a part, but lays out that one's wire value in its own way, as `json` does. */
const rewritten = (node: Description, part: Description, context: Context): Wires => {
  const asItIs = describe({
    name: part.name,
    decode: same,
    encode: same,
    reads: () => ({ at: [[[], part]] }),
  })
  const fromWire = codecFor(mapParts(node, (other) => (other === part ? asItIs : other))).encode
  const fromValue = codecFor(node).encode
  // Starting at the wire value keeps its absent keys, and needs no way back through the part.
  return context
    .pairs(part, isFormat(node) ? { ...context, format: node } : context)
    .map(({ wire, value }) => {
      const written = orRefused(() => fromWire(wire))
      return written === REFUSED ? orRefused(() => fromValue(value)) : written
    })
}

/** The wire values of a node of any other kind, from whatever its hooks tell. */
export const extensions = (node: Description, context: Context): Wires => {
  if (node.choices && !node.inner) return choices(node, context)
  const [part] = partsOf(node)
  const side = decodedSide(node)
  if (part && !node.inner && side === decodedSide(part)) return rewritten(node, part, context)
  const [holder, [name] = []] = node.redirect?.([]) ?? []
  if (holder && name !== undefined)
    return wiresOf(holder, { ...context, limits: [{ field: { name, limits: context.limits } }] })
  if (node.inner) return wiresOf(node.inner, context)

  const byWire = (): Wires => bySchema(node, isKind(node, 'flags') ? { ...context, limits: [] } : context)
  const byValue = (): Wires => encoded(node, wiresOf(side, context))
  const [wires] = feasible(['opaque'], side === node || !node.decoded ? [byWire] : [byWire, byValue])
  return wires
}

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

/** Has `node` lay out the wire values of its part. */
const laidOut = (node: Description, part: Description, context: Context): Wires => {
  const passing = {
    name: part.name,
    decode: same,
    encode: same,
    reads: () => ({ at: [[[], part]] as const }),
  }
  // A format writes a value's own text, as of a `decimal`, only if some node has a variant for it.
  const asItIs = describe({ ...passing, inFormat: () => describe(passing) })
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

/** From the node's JSON Schema. Where it has none, its decoded values are built and written. */
const bySchemaOrValue = (node: Description, context: Context): Wires => {
  const side = decodedSide(node)
  // The checks on `flags` are about its number, and say nothing of the names on the wire.
  const byWire = (): Wires => bySchema(node, isKind(node, 'flags') ? { ...context, limits: [] } : context)
  const byValue = (): Wires => encoded(node, wiresOf(side, context))
  return feasible(['opaque'], side !== node && node.decoded ? [byWire, byValue] : [byWire])[0]
}

/** The wire values of a node of any other kind, from whatever its hooks tell. */
export const extensions = (node: Description, context: Context): Wires => {
  // It lists its inputs, as an enum of a user's own would.
  if (node.choices && !node.inner) return choices(node, context)

  // It gives the values of its part from another wire form: `json(User)`, `form(User)`, `dottedKeys(User)`.
  const [part] = partsOf(node)
  if (part && !node.inner && decodedSide(node) === decodedSide(part)) return laidOut(node, part, context)

  // It gives one field of a struct, so the checks on it are that field's: `unwrap('data', User)`.
  const [struct, [name] = []] = node.redirect?.([]) ?? []
  if (struct && name !== undefined)
    return wiresOf(struct, { ...context, limits: [{ field: { name, limits: context.limits } }] })

  // It hands its input on, as a user's own wrapper does.
  if (node.inner) return wiresOf(node.inner, context)

  // It reads the input itself: `mapOf(int, User)`, `flags({ Read: 1 })`.
  return bySchemaOrValue(node, context)
}

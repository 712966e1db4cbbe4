import type { Path } from '@unmarshal/core'
import { show } from '@unmarshal/core/extend'
import { Fault, type Position, tooLarge } from '@unmarshal/core/format'

/** A fault of a stream as a whole, rather than of the value of one item. */
export type StreamFault = Fault & { readonly isSecretFree?: boolean }

/** Marks a fault whose message and `params` contain no secret, so that they are shown even if the codec has secrets. */
export const secretFree = <F extends Fault>(fault: F): F => Object.assign(fault, { isSecretFree: true })

/** A fault in a stream. It carries its position, as the text before it is gone. */
export class PlacedFault extends Fault {
  declare readonly at: Position
  /** How many bytes of the stream come before it. */
  readonly offset: number

  constructor(code: string, message: string, position: Position, path: Path = [], offset = 0) {
    super(code, message, position, path)
    this.offset = offset
  }

  /** For the key at the end of `path`, which its object has had already. */
  static repeatedKey(key: string | number, position: Position, path: Path): PlacedFault {
    return Object.assign(new PlacedFault('duplicate_key', `duplicate key ${show(key)}`, position, path), {
      params: { key },
    })
  }

  /** For an item or a line that is longer than `maxBytes`. */
  static tooLarge(what: string, max: number, position: Position, path?: Path): PlacedFault {
    const fault = new PlacedFault('too_large', tooLarge(what, max), position, path)
    fault.params = { max }
    return secretFree(fault)
  }
}

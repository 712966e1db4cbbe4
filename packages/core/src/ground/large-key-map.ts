// V8 hashes a string of more than 16,383 characters by its length alone, and a bigint by its lowest 64 bits. Many such
// keys land in one bucket of a native Map or Set, and filling it then takes quadratic time.

/** The length of the longest string that V8 hashes by its content. */
const MAX_HASHED_LENGTH = 16_383

/** A node in a tree of large keys. Each edge is a piece of a key that is short enough to be hashed by its content. */
class Branch {
  children?: Map<string, Branch>
  /** The key whose last piece leads to this node. */
  key?: unknown
}

/** Returns the text of a key that V8 hashes badly, or `undefined` for any other key. */
const textOfLargeKey = (key: unknown): string | undefined => {
  if (typeof key === 'string') return key.length > MAX_HASHED_LENGTH ? `s${key}` : undefined
  return typeof key === 'bigint' && BigInt.asIntN(64, key) !== key ? `n${key.toString(16)}` : undefined
}

/**
 * A map for keys that come from input. It compares and orders keys as a `Map` does, but a lookup takes time in
 * proportion to the key's size even when the map holds many very long strings or very large bigints.
 *
 * @example
 * new LargeKeyMap([['x'.repeat(20_000), 1]]).get('x'.repeat(20_000)) // => 1
 */
export class LargeKeyMap<K, V> {
  /** A large key is stored under its node in the tree, and any other key under itself. */
  private readonly slots = new Map<unknown, V>()
  private root: Branch | undefined

  constructor(entries: Iterable<readonly [K, V]> = []) {
    for (const [key, value] of entries) this.set(key, value)
  }

  get size(): number {
    return this.slots.size
  }

  has(key: K): boolean {
    return this.slots.has(this.slotOf(key, false))
  }

  get(key: K): V | undefined {
    return this.slots.get(this.slotOf(key, false))
  }

  set(key: K, value: V): this {
    this.slots.set(this.slotOf(key, true), value)
    return this
  }

  *keys(): IterableIterator<K> {
    for (const [key] of this.entries()) yield key
  }

  values(): IterableIterator<V> {
    return this.slots.values()
  }

  entries(): IterableIterator<[K, V]> {
    return this.root ? this.entriesByKey() : (this.slots.entries() as IterableIterator<[K, V]>)
  }

  private *entriesByKey(): IterableIterator<[K, V]> {
    for (const [slot, value] of this.slots) yield [(slot instanceof Branch ? slot.key : slot) as K, value]
  }

  /** For a large key that was never added, this returns a node under which nothing is stored. */
  private slotOf(key: K, isAdding: boolean): unknown {
    const text = textOfLargeKey(key)
    if (text === undefined) return key
    this.root ??= new Branch()
    let branch = this.root
    for (let start = 0; start < text.length; start += MAX_HASHED_LENGTH) {
      const piece = text.slice(start, start + MAX_HASHED_LENGTH)
      const child = branch.children?.get(piece) ?? new Branch()
      if (isAdding) branch.children = (branch.children ?? new Map<string, Branch>()).set(piece, child)
      branch = child
    }
    if (isAdding) branch.key = key
    return branch
  }
}

import type { Path } from '@unmarshal/core'
import { type Finding, LargeKeyMap, setKey } from '@unmarshal/core/extend'
import { Fault, type Origin, originOf, type Position, type Shape, shapeAt } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { readJson } from '../reader.ts'
import { locate } from '../syntax/locate.ts'
import { PlacedFault, type StreamFault, secretFree } from '../syntax/placed-fault.ts'
import type { ItemReader } from './item-reader.ts'

/** Where a part of the envelope stood, and its text unless it is a container on the way to the items. */
interface Part {
  readonly position: Position
  readonly bytes?: Uint8Array
}

const NO_TEXT =
  'this holds the streamed items, so its own text is not kept; use rawJson for its other members'
const LEFT_EARLY = 'reading stopped before the end of the document, so its envelope was not read'

/** Collects what a codec reads of a document around the items that are streamed. Their container stays empty. */
export class Envelope<E> {
  /** The document has been read to its end. */
  isComplete = false
  /** Why there is no envelope. */
  fault: StreamFault | undefined
  private readonly reader: ItemReader<E>
  private parts = new LargeKeyMap<string, Part>()
  private root: unknown
  private size = 0

  constructor(reader: ItemReader<E>) {
    this.reader = reader
  }

  reads(path: Path): boolean {
    return !this.fault && !!this.shapeAt(path)
  }

  /** Adds a container whose members come one by one. */
  open(path: Path, container: object, position: Position): void {
    if (!this.reads(path)) return
    if (this.shapeAt(path)?.text === 'value')
      this.fault = secretFree(new PlacedFault('invalid_format', NO_TEXT, position, path))
    else this.put(path, container, { position })
  }

  /** Adds a value that `reads`. `bytes` is `undefined` if there were too many. */
  add(path: Path, bytes: Uint8Array | undefined, position: Position): void {
    const parsed = bytes && readJson(bytes, { ...this.reader.job, shape: this.shapeAt(path) as Shape })
    if (!bytes || !parsed) this.refuseSize(position)
    else if (parsed instanceof Fault) {
      const at = originOf(bytes, position).positionAt(parsed.at as number)
      this.fault = new PlacedFault(parsed.code, parsed.message, at, [...path, ...parsed.path])
      this.fault.params = parsed.params
    } else this.put(path, parsed.value, { position, bytes: Uint8Array.from(bytes) })
  }

  result(): Validation<E> {
    const { reader, fault } = this
    // Only the envelope's own codec knows which keys on the fault's path are secret.
    if (fault) return fault.isSecretFree ? reader.report(fault) : reader.decode(fault)
    if (!this.isComplete)
      return reader.report(secretFree(new PlacedFault('syntax', LEFT_EARLY, { line: 1, column: 1 })))
    // Its parts lie apart in the stream, so an issue's "offset" is its index in this list.
    const places: ReturnType<Origin['positionAt']>[] = []
    return reader.decode(
      {
        value: this.root,
        locate: (findings) => findings.map((finding) => ({ offset: places.push(this.placeOf(finding)) - 1 })),
      },
      () => ({ text: '', positionAt: (index) => places[index] }),
    )
  }

  private shapeAt(path: Path): Shape | undefined {
    return path.reduce<Shape | undefined>((shape, key) => shape && shapeAt(shape, key), this.reader.job.shape)
  }

  private put(path: Path, value: unknown, part: Part): void {
    if (path.length) {
      const parent = path.slice(0, -1).reduce((above, key) => Object(above)[key], this.root) as object
      const key = path[path.length - 1]
      if (this.reader.job.options.duplicateKeys === 'reject' && Object.hasOwn(parent, key))
        this.fault = PlacedFault.repeatedKey(key, part.position, path)
      setKey(parent, key, value)
    } else {
      // Of documents in a row, the last counts.
      this.root = value
      this.parts = new LargeKeyMap()
      this.size = 0
    }
    this.parts.set(JSON.stringify(path), part)
    this.size += String(path.at(-1) ?? '').length + (part.bytes?.length ?? 2)
    if (this.size > this.reader.maxBytes) this.refuseSize(part.position)
  }

  private refuseSize(position: Position): void {
    this.fault = PlacedFault.tooLarge('the envelope', this.reader.maxBytes, position)
  }

  private placeOf(finding: Finding): ReturnType<Origin['positionAt']> {
    let depth = finding.path.length
    const partAt = (): Part | undefined => this.parts.get(JSON.stringify(finding.path.slice(0, depth)))
    while (depth && !partAt()) depth--
    const { position, bytes = '' } = partAt() as Part
    const [{ offset }] = locate([{ ...finding, path: finding.path.slice(depth) }], bytes)
    return originOf(bytes, position).positionAt(offset)
  }
}

import type { Path } from '@unmarshal/core'
import { type Description, formatPath } from '@unmarshal/core/extend'
import type { Arbitrary } from 'fast-check'
import type { Limit } from './limits.ts'

/** A wire value, and what it decodes to. */
export interface Pair {
  readonly wire: unknown
  readonly value: unknown
}

/** Wire values that are likely to decode. */
export type Wires = Arbitrary<unknown>

/** A user's arbitrary of the decoded values of a node. */
export interface Override {
  readonly node: Description
  readonly values: Arbitrary<unknown>
}

/** How far the drawing of one value has come. */
export interface Progress {
  /** How many more values of lazy codecs there is room for. Past that, each is as small as it can be. */
  room: number
  /** How many tries have failed in the searches around what is being drawn. */
  misses: number
  /** How many lists lie around what is being drawn. */
  nesting: number
  /** How many values were put to a codec. */
  judged: number
}

/** What holds for all the parts of one codec. */
export interface Job {
  readonly side: 'decoded' | 'wire'
  readonly overrideOf: (node: Description) => Override | undefined
  readonly progress: Progress
}

/** Where in a codec the walk stands, and what is asked of the value there. */
export interface Context extends Job {
  /** The wire path, as messages write it. */
  readonly place: string
  /** What the checks around this place ask of its value. */
  readonly limits: readonly Limit[]
  /** The text format, such as `json`, in which this place lies. */
  readonly format?: Description | undefined
  /** While the smallest values of a lazy codec are sought: how many more lazy codecs may be entered. */
  readonly depthLeft: number | undefined
  readonly pairs: (node: Description, context: Context) => Arbitrary<Pair>
  /** Work that must wait until the walk has ended, as it may lead back to where the walk is. */
  readonly later: (() => unknown)[]
}

/** After this many misses, a check is taken to want more than the smallest values. */
const MAX_SMALL_MISSES = 10

/** Whether what is drawn now leaves out all that it may: optional keys, and the items that a list does not need. */
export const isSmallest = ({ depthLeft, progress }: Context): boolean =>
  depthLeft !== undefined && progress.misses < MAX_SMALL_MISSES

export const wiresOf = (node: Description, context: Context): Wires =>
  context.pairs(node, context).map((pair) => pair.wire)

export const below = (context: Context, path: Path, limits: readonly Limit[] = []): Context => ({
  ...context,
  place: context.place + formatPath(path).slice(1),
  limits,
})

/** A list has no absent items, and a record no absent values. */
export const inItems = (context: Context): Context => ({
  ...context,
  place: `${context.place}[*]`,
  limits: [{ isPresent: true }],
})

export const limitedBy = (context: Context, limits: readonly Limit[]): Context => ({
  ...context,
  limits: [...context.limits, ...limits],
})

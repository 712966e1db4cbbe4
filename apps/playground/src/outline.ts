/** A key of the sample, merged over the items of all lists on the way to it. */
export interface Field {
  readonly key: string
  /** The piece of a path that leads here from the parent, such as `.a`, `[*].a` or `["a.b"]`. */
  readonly step: string
  readonly parent: number
  /** Its children lie side by side, from this index on. */
  readonly first: number
  readonly count: number
  readonly type: string
  readonly example: string
  readonly isOptional: boolean
  /** Objects, lists and scalars take turns in one place, so a path through it would fail for some. */
  readonly isMixed: boolean
  /** It lies below a mixed field, and cannot be ticked. */
  readonly isBlocked: boolean
  /** The keys of its children look like data. */
  readonly hasIds: boolean
}

/** The tree of a sample as a flat list, level by level, which can be posted however deep it is. The root comes first. */
export interface Outline {
  readonly fields: readonly Field[]
  readonly isCut: boolean
}

export const childrenOf = ({ fields }: Outline, index: number): number[] =>
  Array.from({ length: fields[index].count }, (_, offset) => fields[index].first + offset)

/** The fields on the way from the root to this one, with it and without the root. */
export const routeTo = ({ fields }: Outline, index: number): number[] => {
  const route: number[] = []
  for (let at = index; at > 0; at = fields[at].parent) route.unshift(at)
  return route
}

/** The fields that have one of these below them. */
export const parentsOf = (outline: Outline, indices: readonly number[]): number[] =>
  indices.flatMap((index) => routeTo(outline, index).slice(0, -1))

export const stepsTo = (outline: Outline, index: number): string[] =>
  routeTo(outline, index).map((at) => outline.fields[at].step)

export const pathOf = (steps: readonly string[]): string => steps.join('').replace(/^\./, '')

export const findField = (outline: Outline, steps: readonly string[]): number | undefined =>
  steps.reduce<number | undefined>(
    (at, step) =>
      at === undefined ? at : childrenOf(outline, at).find((child) => outline.fields[child].step === step),
    0,
  )

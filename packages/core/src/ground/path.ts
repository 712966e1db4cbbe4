/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[]

export const isSamePath = (a: Path, b: Path): boolean =>
  a.length === b.length && a.every((key, index) => key === b[index])

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[]

export const isSamePath = (a: Path, b: Path): boolean => {
  // From the end, where the paths of neighbours differ.
  let index = a.length === b.length ? a.length : -1
  while (index > 0 && a[index - 1] === b[index - 1]) index--
  return index === 0
}

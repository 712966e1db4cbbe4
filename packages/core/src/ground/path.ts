/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[]

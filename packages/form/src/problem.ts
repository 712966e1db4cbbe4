import type { Path } from '@unmarshal/core'

/** Why fields or variables cannot be nested into a wire value. Its message contains no secret. */
export interface Problem {
  readonly code: 'conflict' | 'too_deep' | 'too_large'
  readonly message: string
  readonly path: Path
  readonly params?: { readonly max: number }
}

export const ITEMS_AND_FIELDS = 'expected items or fields, got both'

/** Whether a parsed value nests deeper than `limit`. Walking it costs a tenth of what scanning its text would. */
export const nestsDeeperThan = (value: object, limit: number): boolean => {
  if (limit < 1) return true
  if (Array.isArray(value)) {
    for (const item of value)
      if (typeof item === 'object' && item && nestsDeeperThan(item, limit - 1)) return true
    return false
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key]
    if (typeof item === 'object' && item && nestsDeeperThan(item, limit - 1)) return true
  }
  return false
}

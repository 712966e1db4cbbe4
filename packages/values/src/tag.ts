/** Whether a value is of this built-in class, in any realm. */
export const hasTag = (value: unknown, tag: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${tag}]`

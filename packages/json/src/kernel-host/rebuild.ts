import { generate, setKey } from '@unmarshal/core/extend'
import type { Shape } from '@unmarshal/core/format'
import { scalarOf } from '../scalars.ts'
import { ARRAY, FIRST_SLOT, OBJECT, UNLISTED, VALUE } from './layout.ts'
import { entersArray, entersObject } from './plan.ts'

/** Makes `count` pruned wire values from the kernel's tape, which starts at `start`, and its parsed values.
 * For entries, it puts their keys in `keys`. */
export type Rebuild = (
  tape: Int32Array,
  start: number,
  values: unknown[],
  count: number,
  keys?: unknown[],
) => unknown[]

export const interpretedRebuild = (root: Shape): Rebuild => {
  const listed = new Map<Shape, [string, Shape][]>()
  return (tape, start, values, count, entryKeys) => {
    let position = start
    let next = 0
    const read = (word: number, shape: Shape): unknown => {
      const form = word & 3
      if (form === VALUE) return values[next++]
      if (form !== OBJECT && form !== ARRAY) return scalarOf(values[next++] as string, shape)
      const container = form === ARRAY ? [] : {}
      if (!listed.has(shape)) listed.set(shape, [...shape.keys])
      const keys = listed.get(shape) as [string, Shape][]
      for (let member = tape[position++]; member; member = tape[position++]) {
        if (Array.isArray(container)) container.push(read(member, shape.items as Shape))
        else {
          const [key, child] =
            member >> 2 === UNLISTED
              ? [values[next++] as string, shape.others as Shape]
              : keys[(member >> 2) - FIRST_SLOT]
          setKey(container, key, read(member, child))
        }
      }
      return container
    }
    return Array.from({ length: count }, () => {
      entryKeys?.push(values[next++])
      return read(tape[position++], root)
    })
  }
}

/** The source of a rebuild with one function for each shape, so that objects come from literals. */
export const rebuildSource = (root: Shape, ids = new Map<Shape, number>()): string => {
  const readOf = (shape: Shape): string => {
    if (shape.whole) return 'values[next++]'
    if (!ids.has(shape)) ids.set(shape, ids.size)
    return `(word & 3) === ${VALUE} ? values[next++] : read${ids.get(shape)}(word & 3)`
  }
  const eachMember = (body: string): string =>
    `for (let word = tape[position++]; word; word = tape[position++]) ${body}`

  const objectOf = ({ keys, others }: Shape): string => {
    const names = [...keys.keys()].map((key) => JSON.stringify(key))
    const cases = [...keys.values()].map((child, index) => {
      const store = others
        ? `setKey(object, ${names[index]}, ${readOf(child)})`
        : `object[${names[index]}] = ${readOf(child)}`
      return `case ${FIRST_SLOT + index}: ${store}; break;`
    })
    if (others) cases.push(`default: setKey(object, values[next++], ${readOf(others)})`)
    // To a struct, a key that holds `undefined` is absent. So all objects of a shape can start as the same literal.
    const blanks = others
      ? []
      : names.map((name) => `${name === '"__proto__"' ? `[${name}]` : name}: undefined`)
    return `const object = { ${blanks} }; ${eachMember(`switch (word >> 2) { ${cases.join(' ')} }`)} return object`
  }

  const item = readOf(root)
  const functions: string[] = []
  for (const [shape, id] of ids)
    functions.push(`const read${id} = (form) => {
  ${entersObject(shape) ? `if (form === ${OBJECT}) { ${objectOf(shape)} }` : ''}
  ${entersArray(shape) ? `if (form === ${ARRAY}) { const array = []; ${eachMember(`array.push(${readOf(shape.items as Shape)});`)} return array }` : ''}
  return scalarOf(values[next++], shapes[${id}])
};`)
  return `var tape, values, position = 0, next = 0;
${functions.join('\n')}
return (words, start, parsed, count, keys) => {
  tape = words; values = parsed; position = start; next = 0;
  const items = new Array(count);
  for (let index = 0; index < count; index++) { keys?.push(values[next++]); const word = tape[position++]; items[index] = ${item} }
  tape = values = undefined;
  return items
}`
}

export const compiledRebuild = (root: Shape): Rebuild | undefined => {
  const ids = new Map<Shape, number>()
  const source = rebuildSource(root, ids)
  return generate(source, { setKey, scalarOf, shapes: [...ids.keys()] })
}

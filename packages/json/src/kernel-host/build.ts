// Builds the pruned wire value from the tape: by walking the shape, or by code that is generated for it.

import { generate, once, setKey } from '@unmarshal/core/extend'
import type { Shape } from '@unmarshal/core/format'
import { scalarOf } from '../scalars.ts'
import { ARRAY, FIRST_SLOT, FLOAT, OBJECT, QUOTED, UNLISTED } from './layout.ts'
import { entersArray, entersObject } from './plan.ts'
import type { Tape } from './tape.ts'

/** Takes the next value off the tape. */
export type Build = () => unknown

type Read = (head: number) => unknown

export const interpretedBuild = (tape: Tape, root: Shape): Build => {
  const readers = new Map<Shape, Read>()

  const readerOf = (shape: Shape): Read => {
    const keys = [...shape.keys.keys()]
    // Not at once, as shapes can form cycles.
    const children = once(() => [shape.others, ...shape.keys.values()].map((child) => child && known(child)))

    const readObject = (): unknown => {
      const object = {}
      const slots = children() as Read[]
      for (let head = tape.next(); head; head = tape.next()) {
        const slot = head >> 4
        if (slot === UNLISTED) setKey(object, tape.value(head) as string, slots[slot](tape.next()))
        else setKey(object, keys[slot - FIRST_SLOT], slots[slot](head))
      }
      return object
    }

    const readArray = (): unknown => {
      const array = new Array(tape.detail())
      const readItem = known(shape.items as Shape)
      for (let index = 0, head = tape.next(); head; head = tape.next()) array[index++] = readItem(head)
      return array
    }

    return (head) => {
      const form = head & 15
      if (form < QUOTED) return tape.value(head)
      if (form === QUOTED) return scalarOf(tape.value(head) as string, shape)
      return form === OBJECT ? readObject() : readArray()
    }
  }

  const known = (shape: Shape): Read => {
    if (!readers.has(shape)) readers.set(shape, readerOf(shape))
    return readers.get(shape) as Read
  }

  const read = known(root)
  return () => read(tape.next())
}

/** The source of a build with one function for each shape, so that objects come from literals. */
export const buildSource = (root: Shape, ids = new Map<Shape, number>()): string => {
  const isPlain = (shape: Shape): boolean =>
    !entersObject(shape) && !entersArray(shape) && !shape.exact && !shape.text
  const readOf = (shape: Shape): string => {
    if (isPlain(shape)) return 'value'
    if (!ids.has(shape)) ids.set(shape, ids.size)
    return `value === undefined ? read${ids.get(shape)}(head & 15) : value`
  }
  // One call for all the members of a container, so that the engine inlines it.
  const plainValue = `value = (head & 15) < ${QUOTED} ? tape.value(head) : undefined`

  const objectOf = ({ keys, others }: Shape): string => {
    const names = [...keys.keys()].map((key) => JSON.stringify(key))
    const cases = [...keys].map(([key, child], index) => {
      const store =
        key in Object.prototype
          ? `setKey(object, ${names[index]}, ${readOf(child)})`
          : `object[${names[index]}] = ${readOf(child)}`
      return `case ${FIRST_SLOT + index}: ${store}; break;`
    })
    if (others)
      cases.push(
        `default: const key = value; head = tape.next(); ${plainValue}; setKey(object, key, ${readOf(others)})`,
      )
    // To a struct, a key that holds `undefined` is absent. So all objects of a shape can start as the same literal.
    const blanks = others ? [] : names.filter((name) => name !== '"__proto__"')
    return `const object = { ${blanks.map((name) => `${name}: undefined`)} };
    for (let head, value; (head = tape.next()); ) { ${plainValue}; switch (head >> 4) { ${cases.join(' ')} } } return object`
  }

  // A float that is stored on a path of its own is never boxed.
  const arrayOf = (items: Shape): string => `const array = new Array(tape.detail());
    for (let index = 0, head, value; (head = tape.next()); index++) {
      if (head === ${FLOAT} && index < array.length) { array[index] = tape.float(); continue }
      ${plainValue}; value = ${readOf(items)};
      if (index < array.length) array[index] = value; else array.push(value)
    }
    return array`

  const whole = readOf(root)
  const functions: string[] = []
  for (const [shape, id] of ids)
    functions.push(`const read${id} = (form) => {
  ${entersObject(shape) ? `if (form === ${OBJECT}) { ${objectOf(shape)} }` : ''}
  ${entersArray(shape) ? `if (form === ${ARRAY}) { ${arrayOf(shape.items as Shape)} }` : ''}
  return scalarOf(tape.value(form), shapes[${id}])
};`)
  return `${functions.join('\n')}\nreturn () => { const head = tape.next(), ${plainValue}; return ${whole} }`
}

export const compiledBuild = (tape: Tape, root: Shape): Build | undefined => {
  const ids = new Map<Shape, number>()
  const source = buildSource(root, ids)
  return generate(source, { tape, setKey, scalarOf, shapes: [...ids.keys()] })
}

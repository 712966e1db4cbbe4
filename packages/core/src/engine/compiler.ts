import { type Cache, type Description, FAILED } from '../ground/description.ts'
import type { Emitter } from '../ground/emitter.ts'
import { settings } from '../ground/settings.ts'

/** A description is compiled once its heat reaches this: at its second use as a whole, or its 64th as a part. */
export const HOT = 64
export const WHOLE_USE = 32

// JavaScript engines do not optimise very long functions. Past this many lines, a part becomes a call.
const MAX_LINES = 400

type Direction = 'decode' | 'encode'

let forbidden = false

/**
 * Runs `source` as a function body with `bindings` in scope, and gives what it returns.
 * Gives `undefined` where code generation is forbidden or switched off.
 */
export const generate = <T>(source: string, bindings: Record<string, unknown>): T | undefined => {
  if (forbidden || !settings.jit) return undefined
  try {
    // Constants, unlike parameters, are folded into the optimised code.
    return new Function('bindings', `"use strict";const{${Object.keys(bindings)}}=bindings;${source}`)(
      bindings,
    )
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error
    forbidden = true
    return undefined
  }
}

export const emitFunction = (
  root: Description,
  direction: Direction,
): [source: string, bindings: Record<string, unknown>] => {
  const lines: string[] = []
  const bindings: Record<string, unknown> = { FAILED }
  let constants = 0
  let keys: string[] = []
  let current = root
  /** The description that was given the value under `keys`. */
  let reader = root
  let depth = 0

  const isCalled = (description: Description): boolean =>
    lines.length > MAX_LINES && !!(description.fields ?? description.mapItems)

  const emit: Emitter = {
    constant(value) {
      const name = `k${constants++}`
      bindings[name] = value
      return name
    },
    variable(initial) {
      const name = `v${lines.length}`
      lines.push(`let ${name} = ${initial}`)
      return name
    },
    line: (code) => void lines.push(code),
    // Only code that uses `run` can fail. While `mayFail` is false, V8 can drop the tests for `FAILED` that it guards.
    here: (expression) =>
      `(mayFail = true, run.up(run.down([${keys}], ${emit.constant(reader)}), ${expression}))`,
    interpret: (input) => emit.here(`${emit.constant(current)}.decode(${input}, run)`),
    decode(description, input, ...more) {
      const outer = [keys, current, reader] as const
      keys = [...keys, ...more]
      current = description
      if (more.length) reader = description
      depth = Math.max(depth, keys.length)
      const result = isCalled(description)
        ? emit.variable(emit.here(`run.decode(${emit.constant(description)}, ${input})`))
        : (description.compileDecode?.(emit, input) ?? emit.variable(emit.interpret(input)))
      ;[keys, current, reader] = outer
      return result
    },
    encode: (description, value) =>
      emit.variable(
        description.compileEncode && !isCalled(description)
          ? description.compileEncode(emit, value)
          : `${emit.constant(encodeWith)}(${emit.constant(description)}, ${value})`,
      ),
  }

  const result = emit[direction](root, 'input')
  // Near the depth limit the interpreter takes over, as it checks each level.
  if (direction === 'decode')
    lines.unshift(`if (run.path.length + ${depth} >= run.maxDepth) return ${emit.interpret('input')}`)
  return [
    `return function ${direction}(input, run) { let mayFail = false\n${lines.join(';\n')};\nreturn ${result}\n}`,
    bindings,
  ]
}

/** The plain function of a description, until it has been used enough to be compiled. */
export const warm = <D extends Direction>(
  description: Description,
  direction: D,
  heat: number,
): Description[D] => {
  const cache = description.cache as Cache
  if (settings.jit) cache.heat[direction] += heat
  if (!settings.jit || cache.heat[direction] < HOT) return description[direction]
  const hook = direction === 'decode' ? description.compileDecode : description.compileEncode
  cache[direction] = ((hook && generate(...emitFunction(description, direction))) ??
    description[direction]) as never
  return cache[direction] as Description[D]
}

export const encodeWith = (description: Description, value: unknown, heat = 1): unknown =>
  ((settings.jit && (description.cache as Cache).encode) || warm(description, 'encode', heat))(value)

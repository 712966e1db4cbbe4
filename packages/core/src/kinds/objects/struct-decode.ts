import { type Definition, FAILED } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import type { Fields, Source, UnknownKeys } from '../../ground/field.ts'
import type { Path } from '../../ground/path.ts'
import type { Run } from '../../ground/run.ts'
import { type Dictionary, get, isObject, isTellingKey, setKey, valueAt } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import type { PassThrough } from '../scalars/primitive.ts'
import type { Layout } from './layout.ts'
import { type EmittedVisits, emitCanHold, emitHaveFields, emitVisits, holds, planVisits } from './visits.ts'

const containerOf = (key: string | number): string => (typeof key === 'number' ? 'an array' : 'an object')

export const mayBeAbsent = ({ description }: Source): boolean => description.admits('undefined') !== false

export const without = (input: Dictionary, keys: ReadonlySet<string>): Dictionary =>
  Object.fromEntries(Object.entries(input).filter(([key, value]) => !keys.has(key) && value !== undefined))

/** A computed `__proto__` is an ordinary key; a quoted one would set the prototype. */
export const emitKey = (key: string | number): string =>
  key === '__proto__' ? '["__proto__"]' : JSON.stringify(key)

/** Reports a key of the object at `path`, and says so, unless it is absent or another codec claims it. */
export const reportUnknownKey = (run: Run, object: Dictionary, key: string, path: Path): boolean => {
  const place = [...path, key]
  if (object[key] === undefined || run.isClaimed(place)) return false
  run.report('unknown_key', `unknown key ${show(key)}`, object[key], { path: place, params: { key } })
  return true
}

/** Decodes a field whose path breaks off before `level`. */
const decodeOrphan = ({ path, description }: Source, level: number, parent: unknown, run: Run): unknown => {
  const isNull = parent === null && description.admits('null')
  if (isNull || (parent == null && description.admits('undefined') !== false)) {
    const attempt = run.attempt(description, isNull ? null : undefined, path)
    if (attempt.value !== FAILED) return run.adopt(attempt)
  }
  return run.mismatch(containerOf(path[level]), parent, path.slice(0, level))
}

/**
 * For a field that takes a string, a number or a boolean as it is: what gives its value if that is sound, and else `undefined`.
 * It needs no record of the path, and a value under such keys shows that its parents have fields.
 */
const shortcutOf = ({
  sources: [{ path, description }],
}: Fields[number]): ((input: unknown) => unknown) | undefined => {
  const { passes } = description.decode as PassThrough
  if (!passes || !path.every((key) => isTellingKey(`${key}`))) return undefined
  return (input) => {
    let value = input
    for (const key of path) value = isObject(value) ? value[key] : undefined
    return passes(value) ? value : undefined
  }
}

/** How a struct decodes, as a whole and by single fields. */
export interface StructDecoder extends Pick<Definition, 'decode' | 'compileDecode'> {
  readField(index: number, input: unknown, run: Run): unknown
}

export const structDecoder = (fields: Fields, unknownKeys: UnknownKeys, layout: Layout): StructDecoder => {
  const { isArray, claimed, names } = layout
  const visits = planVisits(fields, layout)
  const { trails } = visits
  const rootKey = isArray ? 0 : ''
  const handlesUnknown = unknownKeys !== 'strip' && !fields.some((field) => field.rest)

  /** Deals with the unknown keys, and gives the struct's result. */
  const finish = (input: Dictionary, output: Dictionary, fieldFailed: boolean, run: Run): unknown => {
    let failed = fieldFailed
    if (handlesUnknown)
      for (const key of Object.keys(input)) {
        if (claimed.has(key)) continue
        if (unknownKeys === 'keep') {
          if (!names.has(key) && input[key] !== undefined) setKey(output, key, input[key])
        } else if (reportUnknownKey(run, input, key, [])) {
          failed = true
          if (run.isFull()) break
        }
      }
    return failed ? run.failWithFields(output) : output
  }

  const readField = (index: number, input: unknown, run: Run): unknown => {
    const { sources, rest } = fields[index]
    const choice = sources[1]
      ? Math.max(
          sources.findIndex(({ path }) => valueAt(input, path) !== undefined),
          0,
        )
      : 0
    const { path, description } = sources[choice]
    let value = input
    for (let level = 0; level < path.length; level++) {
      if (!holds(visits, trails[index][choice][level], value, path[level]))
        return decodeOrphan(sources[choice], level, value, run)
      value = get(value, path[level])
    }
    return run.decodeAt(description, rest ? without(value as Dictionary, claimed) : value, path)
  }

  const shortcuts = fields.map(shortcutOf)

  // This frame is on the stack once for each level of the input, so it keeps few variables.
  const decode = (input: unknown, run: Run): unknown => {
    if (!holds(visits, 0, input, rootKey)) {
      run.mismatch(containerOf(rootKey), input)
      return run.failWithFields(undefined)
    }
    const output: Dictionary = {}
    let failed = false
    for (let index = 0; index < fields.length; index++) {
      const value = shortcuts[index]?.(input) ?? readField(index, input, run)
      failed ||= value === FAILED
      if (value !== undefined || !mayBeAbsent(fields[index].sources[0]))
        setKey(output, fields[index].name, value)
    }
    return finish(input, output, failed, run)
  }

  const emitFields = (emit: Emitter, { values, held }: EmittedVisits): string[] => {
    return fields.map((field, index) => {
      const [{ path, description }, other] = field.sources
      const [trail] = trails[index]
      const [leaf, parent] = [values[trail[path.length]], trail[path.length - 1]]
      const decodeLeaf = (): string =>
        emit.decode(description, leaf, ...path.map((key) => JSON.stringify(key)))
      if (!other && !field.rest && path.length < 2) return decodeLeaf()
      // Only the first path is compiled, and only where it does not break off.
      const isIrregular =
        !!field.rest || (other ? `${leaf} === undefined` : `!${held(parent, path[path.length - 1])}`)
      const result = emit.variable()
      const call = `${emit.constant(readField)}(${index}, ${values[0]}, run)`
      emit.line(`if (${isIrregular}) ${result} = ${emit.here(call)}; else {`)
      emit.line(`${result} = ${decodeLeaf()} }`)
      return result
    })
  }

  const compileDecode = (emit: Emitter, input: string): string => {
    const output = emit.variable()
    const isOptional = fields.map((field) => mayBeAbsent(field.sources[0]))
    const required = trails.flatMap(([trail], index) => (isOptional[index] ? [] : trail))
    emit.line(`${output}: { if (${emitCanHold(input, rootKey)}) {`)
    const visited = emitVisits(emit, visits, input, rootKey)
    emit.line(`if (${emitHaveFields(emit, visits, visited, required)}) {`)
    const results = emitFields(emit, visited)
    const fixed = [...isOptional, true].indexOf(true)
    emit.line(
      `${output} = {${fields.slice(0, fixed).map(({ name }, index) => `${emitKey(name)}: ${results[index]}`)}}`,
    )
    for (let index = fixed; index < fields.length; index++) {
      const [key, result] = [JSON.stringify(fields[index].name), results[index]]
      const assignment =
        key === '"__proto__"'
          ? `${emit.constant(setKey)}(${output}, ${key}, ${result})`
          : `${output}[${key}] = ${result}`
      emit.line(isOptional[index] ? `if (${result} !== undefined) ${assignment}` : assignment)
    }
    const failed = results.map((result) => `${result} === FAILED`).join(' || ') || 'false'
    const finished = emit.here(
      `${emit.constant(finish)}(${input}, ${output}, ${handlesUnknown ? failed : true}, run)`,
    )
    emit.line(`if (${handlesUnknown || `mayFail && (${failed})`}) ${output} = ${finished}`)
    emit.line(`break ${output} } } ${output} = ${emit.interpret(input)} }`)
    return output
  }

  return {
    decode,
    compileDecode,
    readField,
  }
}

// How a struct decodes. It first reads all the values along its paths, numbered as visits.ts plans: a visit is the
// number of one such value, and a trail lists the visits of one path. It then decodes each field from those.

import { type Definition, FAILED } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import type { Fields, Source, UnknownKeys } from '../../ground/field.ts'
import type { Path } from '../../ground/path.ts'
import type { Run } from '../../ground/run.ts'
import { type Dictionary, isInherited, isTellingKey, objectFrom, setKey } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import type { PassThrough } from '../scalars/primitive.ts'
import type { Layout } from './layout.ts'
import {
  type EmittedVisits,
  emitCanHold,
  emitHaveFields,
  emitVisits,
  holds,
  planVisits,
  visitAll,
} from './visits.ts'

const containerOf = (key: string | number): string => (typeof key === 'number' ? 'an array' : 'an object')

const leafOf = <A>(values: ArrayLike<A>, trail: readonly number[]): A => values[trail[trail.length - 1]]

export const mayBeAbsent = ({ description }: Source): boolean => description.admits('undefined') !== false

export const without = (input: Dictionary, keys: ReadonlySet<string>): Dictionary =>
  objectFrom(Object.entries(input).filter(([key, value]) => !keys.has(key) && value !== undefined))

/** Reports a key of the object at `path`, and says so, unless it is absent or another codec claims it. */
export const reportUnknownKey = (run: Run, object: Dictionary, key: string, path: Path): boolean => {
  const place = [...path, key]
  if (object[key] === undefined || run.isClaimed(place)) return false
  run.report('unknown_key', `unknown key ${show(key)}`, object[key], { path: place, params: { key } })
  return true
}

/** Decodes a field whose path breaks off before `level`. */
const decodeOrphan = (source: Source, level: number, parent: unknown, run: Run): unknown => {
  const { path, description } = source
  const isNull = parent === null && description.admits('null')
  if (isNull || (parent == null && mayBeAbsent(source))) {
    const attempt = run.attempt(description, isNull ? null : undefined, path)
    if (attempt.value !== FAILED) return run.adopt(attempt)
  }
  return run.mismatch(containerOf(path[level]), parent, path.slice(0, level))
}

/**
 * The test of a field that takes a string, a number or a boolean as it is. A value that passes needs no more decoding.
 * It also proves that no object on its path is a `Map` or the like, so there is no such test for a key such as `size`.
 */
const shortcutOf = ({ sources: [{ path, description }] }: Fields[number]): PassThrough['passes'] =>
  path.length && path.every(isTellingKey) ? (description.decode as PassThrough).passes : undefined

/** How a struct decodes, as a whole and by single fields. */
export interface StructDecoder extends Pick<Definition, 'decode' | 'compileDecode'> {
  readField(index: number, input: unknown, run: Run): unknown
}

export const structDecoder = (fields: Fields, unknownKeys: UnknownKeys, layout: Layout): StructDecoder => {
  const { isArray, claimed, names } = layout
  const visits = planVisits(fields, layout)
  const { trails } = visits
  // Only its type counts: a number asks for an array, and a string for an object.
  const rootKey = isArray ? 0 : ''
  const handlesUnknown = unknownKeys !== 'strip' && !fields.some((field) => field.rest)

  /** Deals with the unknown keys, and gives the struct's result. */
  const finish = (input: Dictionary, output: Dictionary, fieldFailed: boolean, run: Run): unknown => {
    let failed = fieldFailed
    for (const key of handlesUnknown ? Object.keys(input) : []) {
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

  /** `values` holds at least the visited values along the field's paths. */
  const decodeField = (index: number, values: ArrayLike<unknown>, run: Run): unknown => {
    const choice = Math.max(
      trails[index].findIndex((trail) => leafOf(values, trail) !== undefined),
      0,
    )
    const source = fields[index].sources[choice]
    const trail = trails[index][choice]
    const level = source.path.findIndex((key, at) => !holds(visits, trail[at], values[trail[at]], key))
    if (level >= 0) return decodeOrphan(source, level, values[trail[level]], run)
    return run.decodeAt(
      source.description,
      fields[index].rest ? without(values[0] as Dictionary, claimed) : leafOf(values, trail),
      source.path,
    )
  }

  const isOptional = (index: number): boolean => mayBeAbsent(fields[index].sources[0])
  const shortcuts = fields.map(shortcutOf)
  const leaves = trails.map(([trail]) => trail.at(-1) as number)

  // This frame is on the stack once for each level of the input, so it keeps few variables.
  const decode = (input: unknown, run: Run): unknown => {
    const values = visitAll(visits, input)
    // Asking for the input's class is slow, and a first field that passes has settled it.
    if (!shortcuts[0]?.(values[leaves[0]]) && !holds(visits, 0, input, rootKey)) {
      run.mismatch(containerOf(rootKey), input)
      return run.failWithFields()
    }
    const output: Dictionary = {}
    let failed = false
    for (let index = 0; index < fields.length; index++) {
      let value = values[leaves[index]]
      if (!shortcuts[index]?.(value)) {
        value = decodeField(index, values, run)
        failed ||= value === FAILED
        if (value === undefined && isOptional(index)) continue
      }
      setKey(output, fields[index].name, value)
    }
    return finish(input as Dictionary, output, failed, run)
  }

  const emitFields = (emit: Emitter, { values, held }: EmittedVisits): string[] =>
    fields.map((field, index) => {
      const [{ path, description }, other] = field.sources
      const [trail] = trails[index]
      const leaf = leafOf(values, trail)
      const decodeLeaf = (): string =>
        emit.decode(description, leaf, ...path.map((key) => JSON.stringify(key)))
      if (!other && !field.rest && path.length < 2) return decodeLeaf()
      // Only the first path is compiled, and only where it does not break off.
      const isIrregular =
        !!field.rest ||
        (other ? `${leaf} === undefined` : `!${held(trail[path.length - 1], path[path.length - 1])}`)
      const result = emit.variable()
      const call = `${emit.constant(decodeField)}(${index}, {${trails[index].flat().map((visit) => `${visit}: ${values[visit]}`)}}, run)`
      emit.line(`if (${isIrregular}) ${result} = ${emit.here(call)}; else {`)
      emit.line(`${result} = ${decodeLeaf()} }`)
      return result
    })

  // It writes: `label: { if (a container) { visits; if (all have fields) { fields; break label } } the plain decode }`.
  const compileDecode = (emit: Emitter, input: string): string => {
    const output = emit.variable()
    const required = trails.flatMap(([trail], index) => (isOptional(index) ? [] : trail))
    emit.line(`${output}: { if (${emitCanHold(input, rootKey)}) {`)
    const visited = emitVisits(emit, visits, input, rootKey)
    emit.line(`if (${emitHaveFields(emit, visits, visited, required)}) {`)
    const results = emitFields(emit, visited)
    // The literal ends before the first field that may be left out, or whose name, as `__proto__`, needs `setKey`.
    const fixed = [...fields.map(({ name }, index) => isOptional(index) || isInherited(name)), true].indexOf(
      true,
    )
    emit.line(
      `${output} = {${fields.slice(0, fixed).map(({ name }, index) => `${JSON.stringify(name)}: ${results[index]}`)}}`,
    )
    for (let index = fixed; index < fields.length; index++) {
      const { name } = fields[index]
      const assignment = isInherited(name)
        ? `${emit.constant(setKey)}(${output}, ${JSON.stringify(name)}, ${results[index]})`
        : `${output}[${JSON.stringify(name)}] = ${results[index]}`
      emit.line(`if (${!isOptional(index) || `${results[index]} !== undefined`}) ${assignment}`)
    }
    const failed = results.map((result) => `${result} === FAILED`).join(' || ') || 'false'
    const finished = emit.here(`${emit.constant(finish)}(${input}, ${output}, ${failed}, run)`)
    emit.line(`if (${handlesUnknown || `mayFail && (${failed})`}) ${output} = ${finished}`)
    emit.line(`break ${output} } } ${output} = ${emit.interpret(input)} }`)
    return output
  }

  return {
    decode,
    compileDecode,
    readField: (index, input, run) => decodeField(index, visitAll(visits, input), run),
  }
}

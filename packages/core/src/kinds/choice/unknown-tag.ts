import { encodeWith } from '../../engine/compiler.ts'
import {
  type Choices,
  type Description,
  decodedSide,
  describe,
  FAILED,
  same,
} from '../../ground/description.ts'
import type { Fields } from '../../ground/field.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import type { Run } from '../../ground/run.ts'
import { type Dictionary, get, isObject, objectFrom, setKey, valueAt } from '../../ground/values.ts'
import { mapParts } from '../../walks/parts.ts'
import { reportChoice } from '../../words/one-of.ts'
import { show } from '../../words/show.ts'
import { without } from '../objects/struct-decode.ts'
import { put } from '../objects/wire-writing.ts'
import { unchecked } from '../steps/rules.ts'

/** What a tagged union knows of its tags, for the member that takes all others. */
export interface KnownTags {
  /** The tag's field, and a struct that reads its wire value from there as the field `tag`. */
  readonly name: string
  readonly probe: Description
  readonly choices: Choices
  readonly isKnown: (tag: unknown) => boolean
}

const withoutKeys = (value: Dictionary, ...keys: string[]): Dictionary => without(value, new Set(keys))

/** Describes the objects with any other tag, as `{ [name]: label, unknown: tag }` and what `others` reads. */
export const describeUnknownTag = (
  label: string,
  known: KnownTags,
  others: Description | undefined,
): Description => {
  const { name, probe, choices, isKnown } = known
  const { path } = (probe.fields as Fields)[0].sources[0]
  const otherFields = (others && unchecked(others).fields) ?? []
  if (otherFields.some((field) => field.name === 'unknown'))
    throw new TypeError('the fallback cannot have a field "unknown", as that holds the unknown tag')
  const readsTag = otherFields.some((field) => field.name === name)
  const types = [...new Set(choices.inputs.map((input) => typeof input))].filter(
    (type) => type === 'string' || type === 'number',
  )
  const isRaw = (tag: unknown): boolean =>
    types.some((type) => typeof tag === type) &&
    !isKnown(tag) &&
    (typeof tag === 'string' || Number.isFinite(tag))

  /** `others` decodes `input`, whose tag is no unknown key to it, and the result gets the two fields. */
  const complete = (
    description: Description | undefined,
    input: Dictionary,
    tag: unknown,
    run: Run,
  ): unknown => {
    const depth = run.path.length
    const outer = run.useClaims((at) => (at.length === depth + 1 && at[depth] === path[0]) || !!outer?.(at))
    const rest = description ? run.decode(description, input) : {}
    run.useClaims(outer)
    if (rest === FAILED) return FAILED
    return objectFrom([
      [name, label],
      ['unknown', tag],
      ...Object.entries(withoutKeys(rest as Dictionary, name, 'unknown')),
    ])
  }

  /** The value as `others` knows it. */
  const toOthers = (value: Dictionary): Dictionary => {
    const rest = withoutKeys(value, name, 'unknown')
    if (readsTag) setKey(rest, name, value.unknown)
    return rest
  }

  const rawSchema = { anyOf: types.map((type) => ({ type })) }
  const decoded = (): Description =>
    describe({
      name: label,
      encode: same,
      decode: (value, run) =>
        isObject(value) && get(value, name) === label && isRaw(value.unknown)
          ? complete(others && decodedSide(others), toOthers(value), value.unknown, run)
          : run.report(
              'invalid_value',
              `expected a tag that no member has, got ${show(Object(value).unknown)}`,
              value,
              { path: ['unknown'] },
            ),
      jsonSchema: () => ({
        type: 'object',
        properties: { [name]: { const: label }, unknown: rawSchema },
        required: [name, 'unknown'],
      }),
    })

  const raw = describe({
    name: 'tag',
    admits: (kind) => types.some((type) => type === kind),
    decode: same,
    encode: same,
    jsonSchema: () => rawSchema,
  })
  const tagged = mapParts(probe, () => raw)

  return describe({
    name: label,
    pure: !others || !!others.pure,
    admits: probe.admits,
    decode(input, run) {
      const { tag } = run.decode(probe, input) as Dictionary
      return isRaw(tag)
        ? complete(others, input as Dictionary, tag, run)
        : reportChoice(run, choices, tag, path)
    },
    encode(value: Dictionary) {
      if (!isRaw(value.unknown))
        refuseToEncode(`expected "unknown" to be a tag that no member has, got ${show(value.unknown)}`)
      const wire = others ? encodeWith(others, toOthers(value)) : {}
      return valueAt(wire, path) === undefined
        ? put(put({}, [], wire, true), path, value.unknown, true)
        : wire
    },
    decoded,
    reads: () => ({ at: [probe, ...(others ? [others] : [])].map((part) => [[], part]) }),
    jsonSchema: (writer) =>
      others ? { allOf: [writer.of(tagged), writer.of(others, [tagged])] } : writer.of(tagged),
  })
}

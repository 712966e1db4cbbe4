import { wouldTake } from '../../engine/rehearsal.ts'
import { same } from '../../ground/description.ts'
import type { Fields, UnknownKeys } from '../../ground/field.ts'
import type { Rule } from '../../ground/rule.ts'
import { type Dictionary, get, setKey } from '../../ground/values.ts'
import { changeRule } from '../steps/rules.ts'
import { type Props, toFields } from './field.ts'
import { reshape } from './reshape.ts'
import type { Struct, StructLike } from './struct-types.ts'

/** A normaliser that rebuilds its value knows nothing of the fields that were added later. This gives those back. */
const keepingFields = (rule: Rule, added: readonly string[]): Rule =>
  changeRule(rule, {
    normalize(value) {
      const [given, mended] = [value as Dictionary, rule.normalize?.(value) as Dictionary]
      const lost = added.filter((name) => Object.hasOwn(given, name) && !Object.hasOwn(mended, name))
      if (!lost.length) return mended
      const whole = Object.setPrototypeOf({ ...mended }, Object.getPrototypeOf(mended))
      for (const name of lost) setKey(whole, name, given[name])
      return whole
    },
  })

/**
 * A rule was written for the fields as they were. Where it throws on a value that a replaced field could not hold
 * before, such as a `null`, it has nothing to say about that value, and is passed over.
 */
const toleratingFields = (rule: Rule, replaced: Fields): Rule => {
  const isNew = (value: unknown): boolean =>
    replaced.some(({ name, sources }) => !wouldTake(sources[0].description, get(value as Dictionary, name)))
  const tolerant =
    (apply: (value: unknown) => unknown, instead: (value: unknown) => unknown) => (value: unknown) => {
      try {
        return apply(value)
      } catch (error) {
        if (isNew(value)) return instead(value)
        throw error
      }
    }
  return changeRule(rule, {
    ...(rule.test && {
      test: tolerant(
        (value) => rule.test?.(value),
        () => true,
      ),
    }),
    ...(rule.normalize && { normalize: tolerant((value) => rule.normalize?.(value), same) }),
  })
}

/**
 * A struct with more fields. One of the same name is replaced. The struct's checks and normalisers stay.
 *
 * @example
 * c.extend(c.struct({ id: c.int }), { name: c.string }).is({ id: 1 }) // => false
 */
export const extend = <P extends Props, U extends UnknownKeys, More extends Props>(
  struct: StructLike<P, U>,
  props: More,
): Struct<Extended<P, More>, U> =>
  reshape(struct, ({ fields, rules }) => {
    const replaced = fields.filter((field) => Object.hasOwn(props, field.name))
    const added = Object.keys(props).filter((name) => !replaced.some((field) => field.name === name))
    return {
      fields: [...new Map([...fields, ...toFields(props)].map((field) => [field.name, field])).values()],
      rules: rules
        .map((rule) => (rule.normalize ? keepingFields(rule, added) : rule))
        .map((rule) => (replaced.length ? toleratingFields(rule, replaced) : rule)),
    }
  })

/** The fields of `P`, and those of `More` in their place or beside them. */
export type Extended<P extends Props, More extends Props> = keyof P & keyof More extends never
  ? P & More
  : Omit<P, keyof More> & More

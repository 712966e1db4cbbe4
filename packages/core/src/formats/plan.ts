import { descriptionOf } from '../codec/codec.ts'
import { type Description, describe } from '../ground/description.ts'
import { once, onceEach } from '../ground/once.ts'
import { unknown } from '../kinds/scalars/unknown.ts'
import { isFormat, mapParts, rewrite } from '../walks/parts.ts'
import { someNode } from '../walks/search.ts'
import { type Shape, shapesOf } from '../walks/shape.ts'
import { withoutAbsentItems } from './absent-items.ts'
import type { Format, TextOptions } from './format.ts'
import { withRounding } from './rounding.ts'

/** What a format needs to know of a description. */
export interface Plan {
  /** What decodes the wire value, and what encodes it. */
  readonly description: Description
  readonly writer: () => Description
  readonly shape: Shape
  readonly hasExact: boolean
  readonly hasText: boolean
  /** Whether a node has another form under this format, and so may write `verbatim` text. */
  readonly hasVariants: boolean
}

type Traits = Pick<Format, 'name' | 'sourceText' | 'adapt'>

const hasVariant = (node: Description): boolean => !!node.inFormat

/** The description with each node as it is under this format. An inner format sees to its own. */
const inFormat = (root: Description, format: Traits): Description =>
  rewrite(root, (node, inside) => (isFormat(node) ? node : (node.inFormat?.(format) ?? inside())))

/** The description in which `unknown`, and the keys that a struct keeps, ask for large integers at every depth. */
const withBigIntegers = (root: Description): Description => {
  // Only plain digits: 1e30 under `unknown` is meant as a number.
  const exact: Description = describe({
    ...descriptionOf(unknown),
    reads: () => ({ exact: 'digits', items: exact, entries: exact }),
  })
  return rewrite(root, (node, inside) => {
    if (isFormat(node)) return node
    if (isUnknown(node)) return exact
    const changed = inside()
    return node.unknownKeys === 'keep' ? keepingBy(changed, exact) : changed
  })
}

/** By its name, as the ESM and the CJS build each have one. What wraps it has that name too, but says what it reads. */
const isUnknown = (node: Description): boolean => node.name === 'unknown' && !node.reads

const keepingBy = (struct: Description, others: Description): Description =>
  struct.fields?.some((field) => field.rest)
    ? struct
    : describe({
        ...struct,
        reads: () => ({ ...struct.reads?.(), entries: others }),
        mapParts: (change) => keepingBy(mapParts(struct, change), others),
      })

const newPlan = (given: Description, format: Traits, bigIntegers: boolean): Plan => {
  const asGiven = shapesOf([given])
  // The parts of a node that does not say what it reads have not been seen yet.
  const hasVariants = [...asGiven.nodes].some((node) =>
    node.reads ? hasVariant(node) : someNode(node, hasVariant),
  )
  const writer = hasVariants ? inFormat(given, format) : given
  const reader = bigIntegers ? withBigIntegers(writer) : writer
  const { root, all, isMixed, nodes } = reader === given ? asGiven : shapesOf([reader])
  const hasText = all.some((shape) => shape.text)
  const request = hasText ? [...nodes].map((node) => node.reads?.().text).find(Boolean) : undefined
  const adapted = format.adapt?.(reader) ?? reader
  const opened = request?.withBoxesOpened(adapted) ?? adapted
  return {
    // `isMixed`: some place is read as a bigint by one codec and as a number by another.
    description: isMixed ? withRounding(opened) : opened,
    writer: once(() => withoutAbsentItems(writer)),
    shape: root,
    hasExact: all.some((shape) => shape.exact),
    hasText,
    hasVariants,
  }
}

const plansOf = onceEach((_: Description) => new Map<string, Plan>())

/** There is one for each description and format, so that `json(codec)` is cheap to call again and again. */
export const planOf = (
  description: Description,
  format: Traits,
  { bigIntegers = false }: TextOptions,
): Plan => {
  const plans = plansOf(description)
  const key = bigIntegers ? `${format.name} with bigints` : format.name
  if (!plans.has(key)) plans.set(key, newPlan(description, format, bigIntegers))
  return plans.get(key) as Plan
}

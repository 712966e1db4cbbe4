import * as core from '@unmarshal/core'
import * as path from '@unmarshal/path'
import * as refine from '@unmarshal/refine'
import * as values from '@unmarshal/values'
import type { Model } from '../model.ts'
import type { Code } from './code.ts'
import { codecsOf } from './codecs.ts'
import { scopeOf } from './scope.ts'

type Members = Readonly<Record<string, unknown>>

/** The packages that the codec of a sample can need. */
const PACKAGES: Readonly<Record<string, Members>> = { core, path, refine, values }

/** The first codec of a model from samples: it follows the very code that is printed, without `eval`. */
export const evaluate = (model: Model, camel: boolean): core.Codec<unknown> => {
  const scope = scopeOf(model, camel)
  const locals = new Map<string, unknown>()

  const resultOf = (code: Code): unknown => {
    switch (code.kind) {
      case 'import':
        return PACKAGES[code.from as string][code.name]
      case 'local':
        return locals.get(code.name)
      case 'scalar':
        return code.value
      case 'call':
        return (resultOf(code.callee) as (...args: unknown[]) => unknown)(...code.args.map(resultOf))
      case 'list':
        return code.items.map(resultOf)
      case 'object':
        return Object.fromEntries(
          code.entries.flatMap((entry) =>
            'propsOf' in entry
              ? Object.entries((resultOf(entry.propsOf) as core.StructLike).props)
              : [[entry.key, resultOf(entry.value)]],
          ),
        )
      case 'thunk':
        return () => resultOf(code.body)
    }
  }

  for (const [{ id }, code] of codecsOf(scope, (name) => name)) locals.set(scope.nameOf(id), resultOf(code))
  return locals.get(scope.nameOf(model.definitions[0].id)) as core.Codec<unknown>
}

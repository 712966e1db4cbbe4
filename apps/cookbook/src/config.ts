// Defaults, a YAML file and the environment make one typed config. Each overrides the one before.
import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { env } from '@unmarshal/form'
import { between } from '@unmarshal/refine'
import { yaml } from '@unmarshal/yaml'

const Config = c.strict(
  c.orEmpty(
    c.struct({
      port: c.withDefault(c.pipe(c.int, between(1, 65535)), 8080),
      db: c.orEmpty(
        c.struct({
          hosts: c.withDefault(c.array(c.string), ['localhost']),
          pool: c.orEmpty(c.struct({ maxSize: c.withDefault(c.int, 10) })),
        }),
      ),
    }),
  ),
)

const [, , path] = process.argv
// A file with only comments is absent, and a large integer keeps its digits.
const file = yaml(c.optional(c.unknown), { bigIntegers: true }).decode(path ? readFileSync(path) : '')
const result = c.isLeft(file) ? file : env(Config, { prefix: 'APP', base: file.right }).decode(process.env)

if (c.isRight(result)) console.log(JSON.stringify(result.right))
else {
  console.error(c.formatErrors(result.left))
  process.exitCode = 1
}

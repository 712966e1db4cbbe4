// Several checks, all reported, each at its wire key.
import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { check, nonEmpty } from '@unmarshal/refine'

const Cat = c.struct({
  name: c.pipe(c.string, nonEmpty()),
  age: c.int,
  weight: c.number,
  canMeow: at(
    'can_meow',
    c.pipe(
      c.boolean,
      check((meows) => meows, 'a cat must meow'),
    ),
  ),
})

const result = Cat.decode({ name: '', age: 3, weight: 4.2, can_meow: false })
if (c.isLeft(result)) console.log(c.formatErrors(result.left))

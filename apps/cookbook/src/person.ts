// A value that is mended, not refused, in both directions.
import * as c from '@unmarshal/core'
import { clamp } from '@unmarshal/refine'

const Person = c.struct({ name: c.string, age: c.pipe(c.int, clamp({ min: 0 })) })

const person = { name: 'Sample', age: -4 }
console.log(c.decodeOrThrow(Person, person).age, Person.encode(person).age, person.age)

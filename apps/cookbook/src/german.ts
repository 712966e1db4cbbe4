// Messages in a second language, from each issue's code and params alone.
import * as c from '@unmarshal/core'
import { between, minLength, publicEmail } from '@unmarshal/refine'

const TYPES: Record<string, string> = { string: 'ein Text', integer: 'eine ganze Zahl', array: 'eine Liste' }

const german = ({ code, params }: c.WordableIssue): string => {
  switch (code) {
    case 'missing':
      return 'Pflichtfeld'
    case 'invalid_type':
      return `Muss ${TYPES[String(params.expected)] ?? 'von anderer Art'} sein`
    case 'invalid_value':
      return `Erlaubt ist: ${(params.allowed as unknown[]).join(', ')}`
    case 'between':
      return `Muss zwischen ${params.min} und ${params.max} liegen`
    case 'min_length':
      return `Mindestens ${params.min} ${params.type ? 'Einträge' : 'Zeichen'}`
    case 'public_email':
      return 'Muss eine E-Mail-Adresse sein'
    default:
      return 'Ungültig'
  }
}

c.configure({ messages: german })

const Signup = c.struct({
  name: c.string,
  mail: c.pipe(c.string, minLength(6), publicEmail()),
  age: c.pipe(c.int, between(18, 130)),
  plan: c.literal('klein', 'groß'),
  seats: c.int,
})

const result = Signup.decode({ mail: 'a@b', age: 3, plan: 'mittel', seats: 1.5 })
if (c.isLeft(result))
  for (const [field, messages] of Object.entries(c.fieldErrors(result.left)))
    console.log(`${field}: ${messages.join('; ')}`)

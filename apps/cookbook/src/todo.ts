// Flat on the wire, nested in the program.
import * as c from '@unmarshal/core'
import { at, inline } from '@unmarshal/path'

const Todo = c.struct({
  id: at('todo_id', c.int),
  name: at('todo_name', c.string),
  userId: at('user_id', c.int),
  subs: c.array(c.string),
  times: inline(c.struct({ deadline: c.dateTime })),
})

const todo = c.decodeOrThrow(Todo, {
  todo_id: 1,
  todo_name: 'Paint',
  user_id: 2,
  subs: ['sand'],
  deadline: '2025-06-01T12:00:00Z',
})
console.log(todo.id, todo.name, todo.userId, todo.subs, todo.times)
console.log(JSON.stringify(Todo.encode(todo)))

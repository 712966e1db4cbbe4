// A const enum, through the generator: run `jsonenums -type=Pill` in this folder.
import * as c from '@unmarshal/core'
import { Pill } from './pill.ts'
import { PillCodec } from './pill_jsonenums.ts'

console.log(c.decodeOrThrow(PillCodec, 'Aspirin') === Pill.Aspirin)
console.log(PillCodec.encode(c.decodeOrThrow(PillCodec, 'Acetaminophen')))

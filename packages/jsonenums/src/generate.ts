import { dirname, resolve } from 'node:path'
import { writeOrCheck } from '@unmarshal/command'
import { type Arguments, commandOf } from './arguments.ts'
import { programOf } from './compiler.ts'
import { sourcesIn } from './files.ts'
import { findType } from './find-type.ts'
import { membersOf } from './members.ts'
import { relativeTo, render } from './render.ts'

export const generate = (args: Arguments, enumModule: string): void => {
  const { files, areNamed } = sourcesIn(args.paths)
  const program = programOf(files)
  const sources = files.flatMap((file) => program.getSourceFile(file) ?? [])
  const types = args.types.map((name) => {
    const found = findType(program, sources, name)
    return { ...found, ...membersOf(program.getTypeChecker(), found) }
  })

  const output = resolve(
    dirname(types[0].file.fileName),
    `${args.prefix}${args.types[0].toLowerCase()}${args.suffix}.ts`,
  )
  const command = commandOf(args, areNamed ? files.map((file) => relativeTo(output, file)) : [])
  const text = render(types, args, output, command, enumModule)
  writeOrCheck({ tool: 'jsonenums', path: output, text, command, pathOption: '-suffix' }, args.check)
}

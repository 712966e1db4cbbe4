// A language model's answer as it is written: server-sent events whose pieces of text make one JSON document.
import * as c from '@unmarshal/core'
import { type DeepPartial, decodeEvents, decodePartial } from '@unmarshal/json'
import { at } from '@unmarshal/path'

const Piece = c.struct({
  text: at('choices[0].delta.content', c.absentIf([null], c.withDefault(c.string, ''))),
})
const Recipe = c.struct({ title: c.string, steps: c.array(c.string) })
type Recipe = c.TypeOf<typeof Recipe>

async function* textOf(response: Response): AsyncGenerator<string> {
  for await (const event of decodeEvents(Piece, response, { until: '[DONE]' })) {
    if (c.isLeft(event)) throw new c.DecodeError(event.left)
    yield event.right.text
  }
}

export const askForRecipe = async (
  address: string,
  draw: (soFar: DeepPartial<Recipe>) => void,
): Promise<Recipe | undefined> => {
  let recipe: Recipe | undefined
  for await (const result of decodePartial(Recipe, textOf(await fetch(address)))) {
    if (c.isLeft(result)) throw new c.DecodeError(result.left)
    if (result.right.complete) recipe = result.right.value
    else draw(result.right.value)
  }
  return recipe
}

// A language model's answer as it is written: server-sent events whose pieces of text make one JSON document.
import * as c from '@unmarshal/core'
import { type DeepPartial, decodeEvents, decodePartial } from '@unmarshal/json'
import { at, unwrap } from '@unmarshal/path'

const Text = c.absentIf([null], c.withDefault(c.string, ''))
// Every field is optional, so an error or a refusal would pass for an empty piece if the codec did not read it.
const Piece = c.struct({
  text: at('choices[0].delta.content', Text),
  refusal: at('choices[0].delta.refusal', Text),
  finishReason: at('choices[0].finish_reason', Text),
  error: c.nullish(c.union([c.string, unwrap('message', c.string)])),
})
const Recipe = c.struct({ title: c.string, steps: c.array(c.string) })
type Recipe = c.TypeOf<typeof Recipe>

async function* textOf(response: Response): AsyncGenerator<string> {
  // A refusal arrives in pieces, like an answer.
  let refusal = ''
  for await (const event of decodeEvents(Piece, response, { until: '[DONE]' })) {
    if (c.isLeft(event)) {
      if (refusal) break
      throw new c.DecodeError(event.left)
    }
    const { text, finishReason, error } = event.right
    if (typeof error === 'string') throw new Error(`the server failed: ${error}`)
    if (finishReason === 'length' || finishReason === 'content_filter')
      throw new Error(`the server stopped the answer early: ${finishReason}`)
    refusal += event.right.refusal
    yield text
  }
  if (refusal) throw new Error(`the model refused: ${refusal}`)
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

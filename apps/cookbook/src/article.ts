// Deep on the wire, flat in the program.

import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'

const Article = c.struct({
  title: at('entry.metadata.title', c.string),
  description: at('entry.annotations.description', c.string),
  content: at('entry.content', c.string),
  created: at('entry.metadata.created', c.dateTime),
})

const sample = `{"entry": {
  "id": 7, "content": "Moor bow first.",
  "annotations": {"description": "A guide to small harbours", "layout": "wide"},
  "metadata": {"title": "Mooring", "created": "2025-01-02T03:04:05+01:00"}, // relaxed allows this
}}`

const ArticleText = json(Article, { relaxed: true })
const article = c.decodeOrThrow(ArticleText, process.argv[2] ? readFileSync(process.argv[2]) : sample)
console.log(article.title, article.created)
console.log(ArticleText.encode(article))

import * as c from '@unmarshal/core'
import { enumByName } from '@unmarshal/enum'
import { json } from '@unmarshal/json'
import * as S from 'sury'
import * as z from 'zod'
import { type Job, listOf, peersFor, rightOf } from '../job.ts'
import type { Wire } from '../payloads.ts'
import { zodBuilder } from '../peers/zod.ts'
import { LISTS } from '../records.ts'
import { type Row, race } from '../row.ts'

/** Sury flattens by itself, in both directions. Zod needs the way back written out. */
const NATIVE: Record<string, { sury: unknown; flat: z.ZodType; nest: (flat: Wire) => unknown }> = {
  commits: {
    sury: S.object((s) => ({
      sha: s.field('sha', S.string),
      author: s.nested('commit').nested('author').field('name', S.string),
      committer: s.nested('commit').nested('committer').field('name', S.string),
      message: s.nested('commit').field('message', S.string),
    })),
    flat: z.object({ sha: z.string(), author: z.string(), committer: z.string(), message: z.string() }),
    nest: ({ sha, author, committer, message }) => ({
      sha,
      commit: { author: { name: author }, committer: { name: committer }, message },
    }),
  },
  webhooks: {
    sury: S.object((s) => ({
      sender: s.nested('sender').field('login', S.string),
      id: s.nested('repository').field('id', S.number),
      repository: s.nested('repository').field('full_name', S.string),
      isPrivate: s.nested('repository').field('private', S.boolean),
    })),
    flat: z.object({ sender: z.string(), id: z.number(), repository: z.string(), isPrivate: z.boolean() }),
    nest: ({ sender, id, repository, isPrivate }) => ({
      sender: { login: sender },
      repository: { id, full_name: repository, private: isPrivate },
    }),
  },
}

async function* onList(name: string, task: Job, records: Wire[]): AsyncGenerator<Row> {
  const list = listOf(task)
  const { decode, encode } = list.codec
  const native = NATIVE[name]
  const sury = S.array(native.sury as S.Schema<unknown, unknown>)
  const zod = z.compile(
    z.array(z.codec(task.spec(zodBuilder), native.flat, { decode: task.flatten, encode: native.nest })),
  )
  const label = `${records.length} ${name}`

  const suryParse = S.parseAsResult(sury)
  const peers = Object.fromEntries(peersFor(list).map(([peer, check]) => [peer, () => check(records)]))
  const ours = (): unknown => rightOf(decode(records))
  yield race('Parsed value → flat value', label, ours, { ...peers, Sury: () => suryParse(records).value })
  yield race('Parsed value → flat value', `${label}, against io-ts`, ours, { 'io-ts': peers['io-ts'] })

  const { decode: decodeOne } = task.codec
  const suryOne = S.parseAsResult(native.sury as S.Schema<unknown, unknown>)
  yield race(
    'Parsed value → flat value',
    `${label}, one call each`,
    () => records.map((record) => rightOf(decodeOne(record))),
    {
      Sury: () => records.map((record) => suryOne(record).value),
    },
  )

  const flat = ours() as unknown[]
  const suryEncode = S.encodeOrThrow(sury)
  yield race('Value → wire value', label, () => encode(flat), {
    Sury: () => suryEncode(flat),
    Zod: () => z.encode(zod, flat),
  })
  const toText = json(list.codec).encode
  const suryText = S.encodeOrThrow(sury, S.jsonString)
  // Reading a character joins a text that was built in pieces, as any use of it would.
  const joined = (text: string): string => (text.charCodeAt(text.length >> 1) ? text : '')
  yield race('Value → JSON text', label, () => joined(toText(flat)), {
    'Sury + JSON.stringify': () => joined(JSON.stringify(suryEncode(flat))),
    'Zod + JSON.stringify': () => joined(JSON.stringify(z.encode(zod, flat))),
  })
  yield race('Value → JSON text', `${label}, against Sury's own writer`, () => joined(toText(flat)), {
    Sury: () => joined(suryText(flat)),
  })

  const broken = records.map((record, index) =>
    index % 3 ? record : { ...record, sha: 1, sender: { login: null } },
  )
  const places = (found: readonly { path: readonly unknown[]; message: string }[] = []): unknown =>
    found.map(({ path, message }) => message && path)
  const ourIssues = (): unknown => {
    const result = decode(broken)
    return c.isLeft(result) && places(c.issues(result.left))
  }
  yield race('Invalid value → all issues', `${label}, a third of them bad`, ourIssues, {
    Zod: () => places(zod.safeParse(broken).error?.issues),
  })
}

const buildOnce = (): Promise<Row> => {
  const names = Array.from({ length: 20 }, (_, index) => `field${index}`)
  const input = Object.fromEntries(names.map((name, index) => [name, index % 2 ? index : name]))
  const fields = <T>(text: () => T, number: () => T): Record<string, T> =>
    Object.fromEntries(names.map((name, index) => [name, index % 2 ? number() : text()]))
  const ours = (): unknown =>
    rightOf(
      c
        .struct(
          fields<c.CodecLike>(
            () => c.string,
            () => c.number,
          ),
        )
        .decode(input),
    )
  return race('Build and decode once', '20 fields', ours, {
    Zod: () => z.object(fields<z.ZodType>(z.string, z.number)).parse(input),
    'Zod, jitless': () => z.object(fields<z.ZodType>(z.string, z.number)).parse(input, { jitless: true }),
  })
}

const enumLookup = (): Promise<Row> => {
  const Pill = { Placebo: 0, Aspirin: 1, Ibuprofen: 2, Paracetamol: 3 } as const
  const table = new Map(Object.entries(Pill))
  const names: string[] = JSON.parse(
    JSON.stringify(
      Array.from({ length: 1000 }, (_, index) => Object.keys(Pill)[(index * index + (index >> 2)) % 4]),
    ),
  )
  const { decode } = c.array(enumByName(Pill))
  const byHand = (lookUp: (name: string) => number | undefined) => (): unknown =>
    names.map((name) => lookUp(name) ?? rightOf({ _tag: 'Left' }))
  return race('Enum lookup', '1,000 names', () => rightOf(decode(names)), {
    'a Map, by hand': byHand((name) => table.get(name)),
    'comparisons, by hand': byHand((name) =>
      name === 'Placebo'
        ? 0
        : name === 'Aspirin'
          ? 1
          : name === 'Ibuprofen'
            ? 2
            : name === 'Paracetamol'
              ? 3
              : undefined,
    ),
  })
}

export async function* values(): AsyncGenerator<Row> {
  for (const [name, task, records] of LISTS) if (name in NATIVE) yield* onList(name, task, records)
  yield buildOnce()
  yield enumLookup()
}

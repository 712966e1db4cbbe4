import { arktype } from './arktype.ts'
import { effect } from './effect.ts'
import { ioTs } from './io-ts.ts'
import type { Peer } from './peer.ts'
import { sury } from './sury.ts'
import { typebox } from './typebox.ts'
import { valibot } from './valibot.ts'
import { zod } from './zod.ts'

export const PEERS: Record<string, Peer> = {
  'io-ts': ioTs,
  Zod: zod,
  Sury: sury,
  ArkType: arktype,
  TypeBox: typebox,
  Valibot: valibot,
  Effect: effect,
}

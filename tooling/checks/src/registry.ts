import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, request, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { project } from './projects.ts'
import { write } from './shell.ts'

/** A registry on loopback. It has no uplink, so nothing can leave the machine through it. */
export interface Registry {
  /** Where users install from. */
  readonly url: string
  /** Where packages are published. It lives in this process, so call it with `start` and not `run`. */
  readonly gate: string
  /** The token of a maintainer who has logged in. */
  readonly login: string
  /** What GitHub gives a job with `id-token: write`. */
  readonly identity: NodeJS.ProcessEnv
  /** Each audience that an identity token was asked for. */
  readonly audiences: Set<string>
  stop(): void
}

const listen = async (server: Server): Promise<string> => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
}

const startVerdaccio = async (): Promise<Pick<Registry, 'url' | 'stop'>> => {
  const folder = project('verdaccio@6.8')
  write(folder, {
    'config.yaml': JSON.stringify({
      storage: './storage',
      uplinks: {},
      packages: { '@unmarshal/*': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'error' },
    }),
  })
  const placeholder = createServer()
  const url = await listen(placeholder)
  await once(placeholder.close(), 'close')
  const args = ['--config', 'config.yaml', '--listen', new URL(url).host]
  const verdaccio = spawn('node_modules/.bin/verdaccio', args, { cwd: folder, stdio: 'ignore' })
  for (let tries = 0; tries < 300; tries++) {
    if (await fetch(`${url}-/ping`).catch(() => undefined)) return { url, stop: () => verdaccio.kill() }
    await setTimeout(200)
  }
  verdaccio.kill()
  throw new Error('the registry did not start')
}

const EXCHANGE = '/-/npm/v1/oidc/token/exchange/package/'

/**
 * Verdaccio, behind a gate that plays both sides of trusted publishing. As GitHub, it gives a job an identity token.
 * As npm, it trades that for a token that publishes one package, if the package exists.
 */
export const startRegistry = async (): Promise<Registry> => {
  const { url, stop } = await startVerdaccio()
  const [login, job, idToken] = [randomUUID(), randomUUID(), randomUUID()]
  const packageOfToken = new Map<string | undefined, string>()
  const audiences = new Set<string>()

  const server = createServer(async (incoming, response) => {
    const { method, url: path = '/' } = incoming
    const { authorization, ...headers } = incoming.headers
    const { pathname, searchParams } = new URL(path, url)
    const bearer = authorization?.replace('Bearer ', '')
    const answer = (body: object | false) =>
      body ? response.end(JSON.stringify(body)) : response.writeHead(403).end()

    if (pathname === '/identity') {
      const audience = String(searchParams.get('audience'))
      audiences.add(audience)
      // Without a token for Sigstore, npm stops before it calls that service.
      return answer(bearer === job && audience === 'npm:127.0.0.1' && { value: idToken })
    }
    if (pathname.startsWith(EXCHANGE)) {
      const [name, token] = [pathname.slice(EXCHANGE.length), randomUUID()]
      packageOfToken.set(token, `/${name}`)
      return answer(bearer === idToken && (await fetch(url + name, { method: 'HEAD' })).ok && { token })
    }
    if (method !== 'GET' && bearer !== login && packageOfToken.get(bearer) !== pathname) return answer(false)
    const passed = request(url, { method, path, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
    )
    return incoming.pipe(passed.on('error', (error) => response.destroy(error)))
  })

  const gate = await listen(server)
  const identity = {
    GITHUB_ACTIONS: 'true',
    ACTIONS_ID_TOKEN_REQUEST_URL: `${gate}identity`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: job,
    NPM_ID_TOKEN: undefined,
    SIGSTORE_ID_TOKEN: undefined,
  }
  return {
    url,
    gate,
    login,
    identity,
    audiences,
    stop() {
      server.close().closeAllConnections()
      stop()
    },
  }
}

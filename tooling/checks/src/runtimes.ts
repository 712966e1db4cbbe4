import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { bundle } from './bundle.ts'
import { findChromium } from './chromium.ts'
import { expectMainJob, runMainJob } from './main-job.ts'
import { fixture, project, run, userProject } from './shell.ts'

const inChromium = async (): Promise<string> => {
  const script = await bundle(fixture('main-job.mjs'))
  const server = createServer(({ url }, response) => {
    if (url === '/strict')
      response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'")
    response.setHeader(
      'content-type',
      `${url === '/job.js' ? 'text/javascript' : 'text/html'}; charset=utf-8`,
    )
    response.end(url === '/job.js' ? script : '<script type="module" src="/job.js"></script>')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  })
  try {
    for (const [path, kernel] of [
      ['/', true],
      ['/strict', false],
    ] as const) {
      const page = await browser.newPage()
      const printed = page.waitForEvent('console', (message) => message.type() === 'log')
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`)
      expectMainJob((await printed).text(), kernel)
    }
    return `Chromium ${browser.version()}, with and without a strict Content-Security-Policy`
  } finally {
    await browser.close()
    server.close()
  }
}

export const runtimes = async (): Promise<string> => {
  const { platform, arch } = process
  const node = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`
  const tools = join(project(`${node}@24`, 'bun@1'), 'node_modules')
  const versions = [process.execPath, join(tools, node, 'bin/node'), join(tools, '.bin/bun')].map(
    (runtime) => {
      runMainJob(userProject(), runtime)
      return `${runtime.endsWith('bun') ? 'Bun' : 'Node'} ${run(tools, runtime, ['--version'])}`
    },
  )
  return [...versions, await inChromium()].join(', ')
}

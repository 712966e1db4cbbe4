import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { chromium } from 'playwright-core'
import { vite } from './bundle.ts'
import { findChromium } from './chromium.ts'
import { expectMainJob, PRINT_MAIN_JOB } from './main-job.ts'

export const inChromium = async (): Promise<string> => {
  const script = await vite(PRINT_MAIN_JOB)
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
      ['/', 'on demand'],
      ['/strict', 'forbidden'],
    ] as const) {
      const page = await browser.newPage()
      const printed = page.waitForEvent('console', (message) => message.type() === 'log')
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`)
      expectMainJob((await printed).text(), kernel, `Chromium at ${path}`)
    }
    return `Chromium ${browser.version()}, with and without a strict Content-Security-Policy`
  } finally {
    await browser.close()
    server.close()
  }
}

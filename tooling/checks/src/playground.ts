import { deepEqual, equal, match, notEqual, ok } from 'node:assert/strict'
import { join } from 'node:path'
import { chromium, type Page } from 'playwright-core'
import { preview } from 'vite'
import { findChromium } from './chromium.ts'
import { project } from './projects.ts'
import { run, write } from './shell.ts'
import { ROOT } from './workspace.ts'

const MAX_ELEMENTS = 15_000
const MARKUP = `<img src=/markup onerror="alert('=')">`

/** What an element says once the page has caught up. */
const textOf = async (page: Page, selector: string): Promise<string> => {
  await page.waitForSelector('body:not(.busy)')
  return (await page.locator(selector).allTextContents()).join('\n')
}

const shows = async (page: Page, expected: Record<string, RegExp>): Promise<void> => {
  for (const [selector, pattern] of Object.entries(expected)) match(await textOf(page, selector), pattern)
}

const press = async (page: Page, keys: string): Promise<void> => {
  for (const key of keys.split(' ')) await page.keyboard.press(key)
}

const paste = async (page: Page, text: string): Promise<void> => {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
  await page.focus('.cm-content')
  await press(page, 'ControlOrMeta+a ControlOrMeta+v')
}

const drop = async (page: Page, bytes: Buffer, awaited: string): Promise<void> => {
  const dataTransfer = await page.evaluateHandle((base64) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], 'a b.json'))
    return transfer
  }, bytes.toString('base64'))
  await page.dispatchEvent('.cm-content', 'drop', { dataTransfer })
  await page.waitForSelector(awaited)
}

const copied = async (
  page: Page,
  part: string,
  act = () => page.press(`#copy-${part}`, 'Enter'),
): Promise<string> => {
  await page.evaluate(() => navigator.clipboard.writeText(''))
  await act()
  for (let tries = 0; tries < 1000; tries++) {
    const text = await page.evaluate(() => navigator.clipboard.readText())
    if (text) return text
  }
  throw new Error(`the ${part} was not copied`)
}

const row = (key: string): string => `[role=treeitem]:has(.label:text-is("${key}"))`

const expectBounded = async (page: Page): Promise<void> => {
  ok((await page.locator('*').count()) < MAX_ELEMENTS, 'too much is drawn')
  ok((await textOf(page, 'body')).length < 300_000, 'too much text is drawn')
}

const SCENES: Record<string, (page: Page) => Promise<void>> = {
  async 'the demo'(page) {
    await shows(page, { '#source': /author: at\('user\.login', c\.string\)/, '#result': /author: "heron"/ })
    await page.waitForSelector('#ratio:text("JSON.parse")')
    await shows(page, { '#times dd': /^([\d.,]+ [µm]s\n?){3}$/, '#ratio': /on bytes,\s.+ on a string/ })
  },
  async 'issues in edited text'(page) {
    await page.dblclick('.cm-content .constant >> nth=0')
    await page.keyboard.type('"412"')
    await shows(page, { '.issue-mark': /^"412"$/, '#issues': /^3:11 \$\[0\]\.id expected an integer/ })
    await page.click('#rebuild')
    await shows(page, { '#verdict': /accepts/, '#result': /id: "412"/, '.issue-mark': /^$/ })
    await page.keyboard.type('?')
    await shows(page, { '#verdict': /not JSON/, '.issue-mark': /^\?$/ })
    await page.press('#issues button', 'Enter')
    await press(page, 'Delete')
    await shows(page, { '#verdict': /accepts/ })
  },
  async 'the keyboard alone'(page) {
    await press(page, 'Tab Tab Tab Tab Tab Tab Tab Space u ArrowLeft')
    await shows(page, { ':focus-visible[aria-expanded=false]': /^user/, '#source': /struct\(\{\s+title/ })
    await press(page, 'ArrowRight ArrowRight ArrowDown Enter Backspace')
    await shows(page, { ':focus[aria-invalid=true] ~ .fault': /Enter a name/ })
    await page.keyboard.type('title')
    await shows(page, { ':focus[aria-invalid=true] ~ .fault': /Another field/ })
    await page.keyboard.type('d\n')
    await shows(page, { '#source': /titled: at\('user\.id'/, ':focus[aria-checked=true]': /^id/ })
    await press(page, 'ArrowLeft Space')
    await shows(page, { '#command': /created_at --pick user$/, '#verdict': /accepts/ })
  },
  async 'a copy in the midst of work'(page) {
    const untickAndCopy = (): Promise<void> =>
      page.evaluate(() => {
        for (const id of ['untick', 'copy-source']) document.getElementById(id)?.click()
      })
    match(await copied(page, 'source', untickAndCopy), /comments_url/)
  },
  async 'ticks across texts'(page) {
    await page.click(row('state'))
    await page.fill('#pick-5', 'mine')
    await paste(page, '{"id": 1, "first_name": "a"}')
    await shows(page, { '#command': /--name Sample$/, '#waiting': /1 earlier tick/ })
    await page.click(row('first_name'))
    await page.check('#camel')
    await shows(page, { '#result': /^\{ firstName: "a" \}$/ })
    await page.press('.cm-content', 'ControlOrMeta+z')
    await shows(page, { '#source': /author: at.*mine: at\('state'.*const Issues/s })
  },
  async 'search and focus'(page) {
    const before = await textOf(page, '#tree')
    await page.fill('#filter', 'reactions.eyes')
    await press(page, 'ArrowDown Space')
    await page.fill('#filter', '')
    equal(await textOf(page, '#tree'), before)
    await shows(page, { '[aria-checked=mixed] .label': /^user\nlabels\nreactions$/ })
    await page.click(row('state'), { button: 'right' })
    await press(page, 'Space')
    await shows(page, { '#command': /reactions\.eyes --pick state$/ })
  },
  async 'mixed types, ids and warnings'(page) {
    await paste(page, '[{"a": {"b": 1}, "c": {"17": [], "18": []}}, {"a": [{"b": 2}]}]')
    await shows(page, { '[aria-disabled] .label': /^b\n\[\*\]\.b$/, '.remark': /type varies.*\n2 ids/ })
    await page.click(row('b'), { force: true })
    await press(page, 'Enter')
    await shows(page, { '#names': /^$/, '#verdict': /accepts/, '#warnings:not([open]) summary': /1 warning/ })
    await paste(page, '[1, {"a": 1}]')
    await shows(page, { '#tree-note': /vary in type/, '[aria-disabled]': /^a/ })
  },
  async 'markup, odd keys and the command'(page) {
    const text = `{"__proto__": 1, "": 2, "a.b": [[{"x=y": 9007199254740993}]], ${JSON.stringify({ [MARKUP]: MARKUP }).slice(1)}`
    await drop(page, Buffer.from(text), '#tree:has-text("__proto__")')
    for (const row of await page.locator('[role=treeitem]:not([aria-expanded])').all()) await row.click()
    await page.fill('#pick-1', MARKUP)
    await shows(page, { '#result': /\["__proto__"\]: 1,.*9007199254740993n/s })
    for (const place of ['.cm-content', '#tree', '#names', '#source', '#command', '#result'])
      await shows(page, { [place]: /<img src=/ })
    equal(await page.locator('img:not(.cm-widgetBuffer)').count(), 0)
    const folder = project()
    write(folder, { 'a b.json': text })
    const script = `unmarshal() { "$NODE" "$BIN" "$@"; }; ${await copied(page, 'command')}`
    const env = { NODE: process.execPath, BIN: join(ROOT, 'packages/generate/bin/unmarshal.mjs') }
    const withoutHeader = run(folder, 'sh', ['-c', script], env).replace(/^\/\/.*\s*/, '')
    equal(withoutHeader, (await copied(page, 'source')).trim())
  },
  async 'files and their encodings'(page) {
    const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le')
    const encoders = [
      (text: string) => Buffer.from(`\ufeff${text}`),
      utf16,
      (text: string) => utf16(text).swap16(),
    ]
    for (const [index, encode] of encoders.entries()) {
      await drop(page, encode(`{"é": "😀${index}"}`), `#result:has-text("😀${index}")`)
    }
    await drop(page, Buffer.from([0x1f, 0x8b, 8, 0]), '#file-fault:text("gzip")')
    await page.setInputFiles('#file', join(ROOT, 'package.json'))
    await page.waitForSelector('#command:has-text("package.json")')
    await page.dblclick('.cm-content .constant >> nth=0')
    await page.keyboard.type('0')
    await page.click('#rebuild')
    await shows(page, { '#command': /^unmarshal sample\.json/ })
  },
  async 'empty, scalar and other text'(page) {
    await page.click('#clear')
    await shows(page, { '#verdict': /^Paste JSON/, '#source': /^$/, '#tree': /^$/ })
    await paste(page, '<html>')
    await shows(page, { '#verdict': /not JSON/, '.issue-mark': /^<$/, '#source': /^$/ })
    await paste(page, '"a"')
    await shows(page, { '#tree-note': /no keys/, '#source': /= c\.string/, '#result': /^"a"$/ })
    await paste(page, '{}')
    await shows(page, { '#tree-note': /no keys/ })
    await press(page, 'ArrowLeft')
    await page.keyboard.insertText('"a":1')
    await shows(page, { '#tree': /^a number/ })
  },
  async 'five megabytes'(page) {
    const items = Array.from({ length: 40_000 }, (_, id) => ({
      id,
      user: { login: 'a', bio: 'b'.repeat(90) },
    }))
    for (const indent of [0, 2]) {
      await paste(page, JSON.stringify(items, null, indent))
      await shows(page, { '#result': /login: "a".*39,\d+ more/s, '#result-note': /Cut short/ })
      await page.keyboard.type('?')
      await shows(page, { '.issue-mark': /^\?$/ })
      await expectBounded(page)
    }
    ok(page.workers().length, 'there is no worker')
  },
  async '100,000 keys'(page) {
    const entries = Array.from({ length: 100_000 }, (_, at) => [`key${at}`, at % 2 ? at : 'a'])
    await paste(page, JSON.stringify(Object.fromEntries(entries)))
    await shows(page, { '#tree-note': /Not shown: 99,800 keys/, '#verdict': /accepts/ })
    await expectBounded(page)
    await page.fill('#filter', 'key99999')
    await page.click('[role=treeitem]')
    await shows(page, { '#result': /^\{ key99999: 99999 \}$/ })
  },
  async 'deep nesting'(page) {
    const nested = (depth: number): string => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`
    await paste(page, nested(100))
    await shows(page, { '#verdict': /accepts/ })
    await paste(page, nested(512))
    // Whether a codec for all of it can be made depends on the size of a worker's stack.
    await shows(page, { '#verdict, #codec-note': /accepts|nests too deeply/, '#tree': /^a object/ })
    await expectBounded(page)
    await paste(page, nested(100_000))
    await shows(page, { '#issues': /512/ })
    await expectBounded(page)
  },
  async 'a narrow screen, light and dark'(page) {
    await page.setViewportSize({ width: 360, height: 740 })
    await paste(page, JSON.stringify({ ['long'.repeat(100)]: 'text'.repeat(100) }))
    await textOf(page, '#tree')
    await page.click('[role=treeitem]')
    await shows(page, { '#command': /longlong/ })
    ok(await page.$eval('.label', (label) => label.scrollWidth <= label.clientWidth), 'the key is cut off')
    const rightEdges = await page.$$eval('.panel, button, input', (all) =>
      all.map((one) => one.getBoundingClientRect().right),
    )
    deepEqual(
      rightEdges.filter((edge) => edge > 360),
      [],
    )
    const background = (): Promise<string> =>
      page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const light = await background()
    await page.emulateMedia({ colorScheme: 'dark' })
    notEqual(await background(), light)
  },
  async 'the policy'(page) {
    const tryFetch = (url: string): Promise<string> =>
      fetch(url).then(
        () => 'fetched',
        () => 'refused',
      )
    equal(await page.evaluate(tryFetch, page.url()), 'refused')
    equal(await page.workers()[0].evaluate(tryFetch, page.url()), 'refused')
  },
}

/** Drives the built page, served from a folder, so that a path from the root would fail. */
export const playground = async (): Promise<string> => {
  const root = join(ROOT, 'apps/playground')
  const server = await preview({ root, base: '/folder/', preview: { port: 0 } })
  const [address] = server.resolvedUrls?.local ?? []
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] })
  try {
    for (const [name, scene] of Object.entries(SCENES)) {
      const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
      const faults: string[] = []
      context.setDefaultTimeout(120_000)
      context.on('weberror', (error) => faults.push(error.error().message))
      context.on('request', (request) => {
        if (!request.url().startsWith(address) && !request.url().startsWith('blob:'))
          faults.push(request.url())
      })
      const page = await context.newPage()
      await page.goto(address)
      // An edit before the first codec is made would become a part of its sample.
      await page.waitForSelector('#verdict:has-text("accepts")')
      await scene(page).catch((error) => faults.push(error.message.slice(0, 2000)))
      if (faults.length) throw new Error(`${name}: ${faults.join('\n')}`)
      await context.close()
    }
    return `${Object.keys(SCENES).length} scenes in Chromium ${browser.version()}, and no request left the page's folder`
  } finally {
    await browser.close()
    await server.close()
  }
}

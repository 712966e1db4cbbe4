import { once } from 'node:events'

const { stdout, stderr } = process

const BUFFERED = 65_536
const LONG_MS = 500
const LONG_BYTES = 8e6
const REDRAW_MS = 100

/** Standard output, written in large pieces, and standard error with a progress line that keeps out of the way. */
export class Terminal {
  private text = ''
  private bytes = 0
  private readonly start = performance.now()
  private drawn = -Infinity
  private isShowing = false

  async print(text: string): Promise<void> {
    // What has gathered goes out as soon as the input makes us wait.
    if (!this.text) setImmediate(() => this.flush())
    this.text += text
    if (this.text.length >= BUFFERED) this.flush()
    if (stdout.writableNeedDrain) await once(stdout, 'drain')
  }

  flush(): void {
    if (!this.text) return
    if (stdout.isTTY) this.clearProgress()
    stdout.write(this.text)
    this.text = ''
  }

  complain(text: string): void {
    this.clearProgress()
    stderr.write(`${text}\n`)
  }

  progress(moreBytes: number, commits: number): void {
    this.bytes += moreBytes
    const now = performance.now()
    const isLong = now - this.start > LONG_MS || this.bytes > LONG_BYTES
    if (!stderr.isTTY || !isLong || now - this.drawn < REDRAW_MS) return
    stderr.write(`\r\x1b[Kread ${(this.bytes / 1e6).toFixed(1)} MB, ${commits} commits`)
    this.drawn = now
    this.isShowing = true
  }

  clearProgress(): void {
    if (this.isShowing) stderr.write('\r\x1b[K')
    this.isShowing = false
  }
}

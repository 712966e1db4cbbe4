// Proof that the kernel ran. It is started at its first use, so importing this before then is enough to listen in.

/** What the kernel did: read a document to its end, found the places of issues, read a batch of a stream, or saw a repeated key. */
export type KernelEvent = 'document' | 'places' | 'batch' | 'repeat'

type Exports = Record<string, (...parameters: number[]) => number>

let log: KernelEvent[] | undefined

const listening = (kernel: Exports): Exports => {
  let wantsPlaces = false
  const noting =
    (name: string, eventOf: (result: number) => KernelEvent | false): Exports[string] =>
    (...parameters) => {
      const result = kernel[name](...parameters)
      const event = eventOf(result)
      if (event) log?.push(event)
      return result
    }
  return {
    ...kernel,
    begin(...parameters) {
      wantsPlaces = !!parameters.at(-1)
      return kernel.begin(...parameters)
    },
    readRest: noting('readRest', (length) => length >= 0 && (wantsPlaces ? 'places' : 'document')),
    readItems: noting('readItems', () => 'batch'),
    mayRepeatKey: noting('mayRepeatKey', (mayRepeat) => !!mayRepeat && 'repeat'),
  }
}

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, [module, imports]) {
    const instance = new Instance(module, imports)
    return 'readRest' in instance.exports ? { exports: listening(instance.exports as Exports) } : instance
  },
})

/** A list that gets the kernel's events from now on, until the next call. */
export const kernelLog = (): KernelEvent[] => {
  log = []
  return log
}

/** The kernel's events during some work. */
export const kernelEvents = (work: () => unknown): KernelEvent[] => {
  const events = kernelLog()
  work()
  log = undefined
  return events
}

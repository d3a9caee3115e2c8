// What the checker takes from the platform. It is declared here because the source knows neither Node nor the DOM.
interface PromiseHooks {
  onInit(this: void, listener: (promise: Promise<unknown>) => void): () => void
}

interface Host {
  setTimeout(callback: () => void, milliseconds: number): unknown
  clearTimeout(timer: unknown): void
  readonly process?: {
    readonly getBuiltinModule?: (name: 'v8') => { readonly promiseHooks?: PromiseHooks } | undefined
    readonly env?: Readonly<Record<string, string | undefined>>
    readonly stdout?: { readonly isTTY?: boolean }
  }
}

const host = globalThis as unknown as Host // Every platform that runs fast-check has these timers.

// Taken at load, so that a test that installs fake timers later cannot stop a timeout or the clock.
const { setTimeout, clearTimeout } = host

/** The time in milliseconds. */
export const { now } = Date

const findPromiseHook = (): PromiseHooks['onInit'] | undefined => {
  try {
    const onInit = host.process?.getBuiltinModule?.('v8')?.promiseHooks?.onInit
    onInit?.(() => {})()
    return onInit
  } catch {
    // Other runtimes imitate Node's modules only in part.
    return undefined
  }
}

/** On Node, tells a listener of each new promise, until the function that it gives is called. */
export const onNewPromise = findPromiseHook()

/** Starts a timer, and gives the function that cancels it. */
export const after = (milliseconds: number, callback: () => void): (() => void) => {
  // A longer delay overflows the timer, which then fires at once.
  const timer = setTimeout(callback, Math.min(milliseconds, 2 ** 31 - 1))
  return () => clearTimeout(timer)
}

export const wantsColor = (): boolean => {
  const { stdout, env } = host.process ?? {}
  return stdout?.isTTY === true && !env?.NO_COLOR && env?.TERM !== 'dumb'
}

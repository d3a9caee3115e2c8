// What the checker takes from the platform. It is declared here because the source knows neither Node nor the DOM.
interface Host {
  setTimeout(callback: () => void, milliseconds: number): unknown
  clearTimeout(timer: unknown): void
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>
    readonly stdout?: { readonly isTTY?: boolean }
  }
}

const host = globalThis as unknown as Host // Every platform that runs fast-check has these timers.

// Taken at load, so that a test that installs fake timers later cannot stop a timeout.
export const { setTimeout, clearTimeout } = host

export const wantsColor = (): boolean => {
  const { stdout, env } = host.process ?? {}
  return stdout?.isTTY === true && !env?.NO_COLOR && env?.TERM !== 'dumb'
}

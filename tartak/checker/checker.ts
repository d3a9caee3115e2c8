// Asks the project's TypeScript about files in memory. It runs in a process of its own, since a type may take for ever
// or use up the memory, and a thread that is waiting for TypeScript 7 cannot be ended.
import { fork, spawnSync, type ChildProcess } from 'node:child_process'
import { constants } from 'node:os'
import { fileURLToPath } from 'node:url'
import { NoTypeScript, type Files, type Reply, type Request, type TypeScriptError } from './protocol'

/** A request got no answer: it ran out of time, TypeScript crashed, or the checker was stopped. */
export class Stopped extends Error {
  constructor(
    readonly why: 'timeout' | 'crash' | 'stop',
    message: string,
  ) {
    super(message)
  }
}

const isWindows = process.platform === 'win32'
const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** The process is in a group of its own, which no signal from the terminal reaches. Exiting ends it too. */
const exitOnSignal = (signal: (typeof signals)[number]): never => process.exit(128 + constants.signals[signal])

const endWithChildren = ({ pid }: ChildProcess): void => {
  if (pid === undefined) return
  try {
    if (isWindows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // It has ended by itself.
  }
}

export class Checker {
  private child: ChildProcess | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private abort: ((reason: Stopped) => void) | undefined
  private revision = 0

  /** @param timeLimit The seconds that one request may take, once TypeScript has loaded the files. */
  constructor(readonly timeLimit: number) {}

  /** TypeScript's errors in one of the files. */
  async diagnostics(files: Files, file: string): Promise<TypeScriptError[]> {
    const reply = await this.ask({ files, file, revision: this.revision }, this.timeLimit)
    return reply.kind === 'errors' ? reply.errors : []
  }

  /** The type of the name at an offset. Ask for `diagnostics` first: an error that is met here is never reported. */
  async typeAt(files: Files, file: string, offset: number, timeLimit = this.timeLimit): Promise<string> {
    const reply = await this.ask({ files, file, offset, revision: this.revision }, timeLimit)
    return reply.kind === 'type' ? reply.type : ''
  }

  /** Makes later requests read the disk again, and work everything out anew. */
  invalidate(): void {
    this.revision++
  }

  /** Ends the process, and fails the request that it is working on. The next request starts another. */
  readonly stop = (): void => this.end(new Stopped('stop', 'The checker was stopped.'))

  private end(reason: Stopped): void {
    if (this.child) endWithChildren(this.child.removeAllListeners().on('error', () => {}))
    this.child = undefined
    process.off('exit', this.stop)
    for (const signal of signals) process.off(signal, exitOnSignal)
    this.abort?.(reason)
  }

  private start(): ChildProcess {
    const script = fileURLToPath(new URL('./checker.js', import.meta.url))
    const child = fork(script, { detached: !isWindows, execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })
    child.on('error', ({ message }) => this.end(new Stopped('crash', `TypeScript could not be run: ${message}.`)))
    child.on('exit', () => this.end(new Stopped('crash', 'TypeScript crashed, most likely for lack of memory.')))
    process.on('exit', this.stop)
    for (const signal of signals) process.on(signal, exitOnSignal)
    return child
  }

  private ask(request: Request, timeLimit: number): Promise<Reply> {
    const reply = this.queue.then(() => this.send(request, timeLimit))
    this.queue = reply.catch(() => {})
    return reply
  }

  private send(request: Request, timeLimit: number): Promise<Reply> {
    const child = (this.child ??= this.start())
    let timer: NodeJS.Timeout | undefined
    const timeOut = (): void => this.end(new Stopped('timeout', `Stopped at the time limit of ${timeLimit} s.`))
    return new Promise<Reply>((resolve, reject) => {
      this.abort = reject
      child.on('message', (reply: Reply) => {
        if (reply.kind === 'started') timer = setTimeout(timeOut, timeLimit * 1000)
        else if (reply.kind === 'unavailable') reject(new NoTypeScript(reply.message))
        else if (reply.kind === 'crashed') this.end(new Stopped('crash', `TypeScript crashed: ${reply.message}.`))
        else resolve(reply)
      })
      child.send(request)
    }).finally(() => {
      clearTimeout(timer)
      child.removeAllListeners('message')
      this.abort = undefined
    })
  }
}

import { Checker, Stopped } from '../checker/checker'

/** In milliseconds. Most jobs end sooner, and waiting for them is quicker than starting TypeScript again. */
const stopUnwantedAfter = 2000

/** Gives a checker one job at a time, and drops the jobs whose answers are no longer wanted. */
export class CheckerQueue {
  private readonly checker: Checker
  private last: Promise<unknown> = Promise.resolve()

  constructor(timeLimit: number) {
    this.checker = new Checker(timeLimit)
  }

  /** What a job gives, or nothing if it is not wanted by the time that it ends. */
  run<T>(job: (checker: Checker) => Promise<T>, isWanted: () => boolean): Promise<T | undefined> {
    const result = this.last.then(() => (isWanted() ? this.start(job, isWanted) : undefined))
    this.last = result.catch(() => {})
    return result
  }

  private async start<T>(job: (checker: Checker) => Promise<T>, isWanted: () => boolean): Promise<T | undefined> {
    const watch = setInterval(() => isWanted() || this.checker.stop(), stopUnwantedAfter)
    try {
      // Not every editor says when a file changes on disk.
      this.checker.invalidate()
      const result = await job(this.checker)
      return isWanted() ? result : undefined
    } catch (error) {
      if (error instanceof Stopped && error.why === 'stop') return undefined
      throw error
    } finally {
      clearInterval(watch)
    }
  }
}

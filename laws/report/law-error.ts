import { formatReport } from './format'
import { isBroken, type LawReport } from './result'

/** What `assertLaws` and `lawTests` reject with. Its message is the report, and its `cause` the first exception. */
export class LawError extends Error {
  /** The report that was not `ok`. */
  declare readonly report: LawReport

  constructor(report: LawReport) {
    const thrown = report.results.filter(isBroken).find((failure) => 'cause' in failure)
    super(formatReport(report, { color: false }), thrown && { cause: thrown.cause })
    // Not enumerable: test runners print and serialise an error's fields, and these hold raw generated values.
    Object.defineProperty(this, 'report', { value: report })
  }

  override get name(): 'LawError' {
    return 'LawError'
  }
}

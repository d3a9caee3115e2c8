import { exception } from './exception'
import { extraArguments } from './extra-arguments'
import type { FaultKind } from './fault-kind'
import { mismatch } from './mismatch'
import { mutation } from './mutation'
import { reuse } from './reuse'
import { state } from './state'
import { timeout } from './timeout'
import { useOfThis } from './use-of-this'

/**
 * A run is judged by the first kind that detects something. A failure is explained by the last kind that can, so one
 * that lies behind a mismatch or an exception comes after those.
 */
export const faultKinds: readonly FaultKind[] = [
  mutation,
  extraArguments,
  timeout,
  exception,
  mismatch,
  reuse,
  useOfThis,
  state,
]
